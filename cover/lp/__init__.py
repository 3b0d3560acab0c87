"""Build the LP relaxations and the integer program, solve them with HiGHS, and confirm the values.

Start with bounds.py. models.py builds each program as a `Program`, highs.py solves it in floating
point, and rational.py recovers exact fractions. docs/algorithms/general-graphs.md states the
natural LP and the strong LP.

Three modules serve the small programs that a student reads and types, and need no HiGHS. written.py
writes out an instance's LP and its dual, simplex.py solves such programs in exact arithmetic, and
cheapest.py finds an optimal solution of the instance.
"""
