"""Where instances come from: files and links, built-in examples, generators and lessons.

Start with by_name.py, which has `load` and `save`, and leaves the parsing to `cover.formats`.
gallery.py has the examples, generators.py the random instances, gaps.py the families with a large
integrality gap, and lessons.py the reader of the course's lessons.
"""
