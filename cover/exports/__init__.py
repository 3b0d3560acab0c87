"""Write a run or an instance to a file, such as a picture, a replay page or a table.

Start with `catalogue.py`, which lists the formats and calls the module that writes each format.
Pictures are drawn from the scenes of `cover.render`: `svg.py` and `tikz.py` write a scene as text,
and `painted.py` paints a scene as PNG, GIF or PDF.
"""
