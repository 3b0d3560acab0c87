"""Readers, which turn each kind of file into the `Tables` of `formats/tables.py`.

Start with `catalogue.py`, which lists the readers and chooses among them. `source.py` defines their
input, and `dimacs.py` is a short example of a reader.

These terms are used throughout:

- Evidence says how well a text fits a reader: not at all, somewhat, or surely.
- A grid is a list of rows of text cells, in which no header has been identified yet.
- The ends are the two columns that hold the nodes of each edge.
- A place says where something is in the file, such as "row 7". Messages quote it.
- A remark, or note, tells the user what a reader assumed or left out.
- A doubt is a message that says why a table's rows may not be edges.
"""
