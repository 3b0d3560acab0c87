"""Combine looks and layouts into a picture of every step, and choose which part to show.

Start with `picture.py`, whose `Picture` holds the marks on each element after each step.
`action.py` and `framing.py` choose the part in view, and `mark_shapes.py` turns one step into plain
shapes for the exports. These terms are used:

- The action is the list of elements that a step is about, and that should stay in view.
- A shot is a step's action, together with the extra marks that last only for that step.
- An overview is a view of the whole picture, which the start and the verdict use.
- A still is a picture of an instance outside any run.
- A scene is a page of plain shapes, which an exporter can write to a file.
- In this package and in the exports, a figure is a scene that shows only the graph.
"""
