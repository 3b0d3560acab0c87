"""Turn files and links into instances, and read and write Cover's own JSON documents.

Start with `recognition.py`, which takes a file through these steps:

1. `text.py` decodes the file's bytes.
2. A reader from `readers/` turns the text into the plain tables of `tables.py`.
3. `columns.py` decides which columns hold the edges' ends, the weights and so on.
4. `problem_fit.py` checks that the tables can state the problem that the user chose.
5. `assemble.py` builds the instance, and `remarks.py` tells the user how the file was read.

docs/formats.md describes the formats for users.
"""
