"""Decide where the nodes, edges and labels of a picture go.

Start with `stages.py`, which chooses a method for each graph. Trees go to `forms.py`, most graphs
with cycles to `stress.py`, and sites with clients to `two_rows.py`. `given.py` keeps the instance's
own positions. The result is a `Sketch` of the nodes' positions, and `labels.py` then places the
labels around the nodes.

In a picture, x grows to the right and y grows downwards. These terms are used throughout:

- The stage is the area of the screen or the slide that shows the picture.
- A plate is the label that holds a node's numbers, and a pill is the label on an edge.
- An edge's bar is the part of the edge between the rings of its two nodes.
- An arc is the curve between a demand's two nodes. Its gauge is the label for the penalty.
- A glyph is a small symbol, such as a tick, and a tag is a short text that comes and goes.
"""
