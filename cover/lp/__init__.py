"""Build the LP relaxations and the integer program, solve them with HiGHS, and confirm the values.

Start with bounds.py, which uses all the other modules. models.py builds each program as a
`Program`, highs.py solves it in floating point, and rational.py recovers exact fractions.
docs/algorithms/general-graphs.md states the natural LP and the strong LP.
"""
