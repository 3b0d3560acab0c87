"""Mark homework: one answer from Python, or the answers of a whole class.

An *answer* is an instance or a text, according to the task. It may arrive inside a link or a file.
A *submission* is one answer together with who gave it and where it was found.

Start with `answers.py`, which marks one answer. `gathering.py` finds the submissions of a class in
tables and folders, and `report.py` marks them all and writes the CSV.
"""
