"""Where instances come from: files and links, built-in examples, generators and lessons.

Start with by_name.py, which has `load` and `save`, and leaves the parsing to `cover.formats`.
gallery.py has the examples, generators.py the random instances, gaps.py the families with a large
integrality gap, lessons.py the course's lessons, and tasks.py the tasks of the Practice page.
"""
