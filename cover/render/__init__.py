"""Turn a run into pictures: the data for the browser's player, slides and figures.

Start with `player/storyboard.py`, which takes a trace through these packages:

1. `looks/` decides what each node, edge and demand looks like.
2. `layout/` decides where the nodes, edges and labels go.
3. `pictures/` combines the two for every step of the run.
4. `player/` writes the result as plain data, and `slides/` draws one step as a slide.

`lessons/` has what only a lesson's page needs. These terms are used in all the packages:

- An element is a node, an edge, or a demand between two nodes. Elements are numbered in that order.
  A demand that is itself a node or an edge has no separate element.
- A mark is one stroke, disc, box or text in the drawing of an element.
- An anchor is a named point or line of an element, such as "centre" or "label". Each mark is drawn
  at an anchor.
- A frame holds the positions of one element's anchors, and a layout has a frame for each element.
- The storyboard, or board, is everything that the player needs to show a run, as JSON data.
- A first look is a storyboard with only one step, which is shown until the whole one is ready.
- A close-up is the small bar chart that shows the numbers behind a step.
- A demand is at work during a step that is about that demand.
- An implied edge is an edge that is hidden until it matters, because every possible edge exists.

`layout/__init__.py` defines stage, plate, pill, bar, arc, gauge, glyph and tag. `looks/__init__.py`
and `pictures/__init__.py` define the remaining terms.
"""
