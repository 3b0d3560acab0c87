"""Draw one step of a run as a slide, for the exports.

Start with `slide.py`, which arranges the slide. `stage.py` draws the graph, and `close_up.py` draws
the close-up. When only a part of the graph is in view, the slide also has these aids:

- The map is a small picture of the whole graph, with a rectangle around the part in view.
- A signpost is a label with an arrow, which points to a named node that is out of view.
"""
