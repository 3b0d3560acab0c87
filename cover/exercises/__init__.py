"""Make printable exercise sheets, on which students run an algorithm by hand, and their key.

Start with `booklets.py`, which makes the two PDF files. `choosing.py` finds suitable random graphs,
and `sheets.py` draws each page. The key is the same set of sheets with the answers filled in. Each
algorithm's `Worksheet` supplies the task and the tables.
"""
