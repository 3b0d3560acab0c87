"""Typeset the text of lessons and tasks, and prepare what only a lesson's page shows or hides.

Start with `markup.py`, which defines typeset text. `markdown.py` and `formulas.py` make such text
from what an author writes. `annotations.py` adds a page's labels and highlights to a picture, and
`untaught.py` removes from a run whatever the course has not yet taught. `shrinking.py` makes one
exhibit. `written_programs.py` typesets an instance's LP and its dual, for tasks and for the page
Relaxations.
"""
