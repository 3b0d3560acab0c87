"""Decide what each node, edge and demand looks like.

Start with `element_states.py`, which reads what an element has to show from the run's ledger.
`appearance.py` turns that state into the marks of `marks.py`, and `legend.py` explains the marks.
`problem_looks.py` lists how the drawing differs between problems. These terms are used:

- A look is an appearance. In an element's state, a look is a name such as "chosen" or "dropped".
- A figure is the number on an element's label, such as "2/3" for 2 paid of a weight of 3.
- A node's ring is the circle that payments fill, as they fill an edge's bar.
- A share is the part of a ring or a bar that one demand has paid. That demand is the payer.
- A node is overfilled if it has collected more than its weight. Its shares then run on for a
  second lap, outside the ring.
- A band is a wide stripe under an edge, and an aura is a shape behind a node. Both show a look.
- A halo is the glow around an element that a step or the pointer points at.
- An edge with corners has a rail, from its upper end to its last corner, and a stem from there to
  its lower end. Any other edge is all stem.
- A region is a moat or a client's price, drawn as an area that grows with time.
- A mark's meaning is the key of the legend's entry that explains the mark.
- A theme maps the names of colours to their values.
"""
