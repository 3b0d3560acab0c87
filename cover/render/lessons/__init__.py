"""Prepare what only a lesson's page shows or hides.

Start with `markup.py`, which defines typeset text. `markdown.py` and `formulas.py` make such text
from what an author writes. `annotations.py` adds a page's labels and highlights to a picture, and
`untaught.py` removes from a run whatever the course has not yet taught. `programs.py` and
`shrinking.py` each make one exhibit.
"""
