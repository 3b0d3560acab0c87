"""Run an algorithm from cover/algorithms/table.py, and have its result checked.

Start with solve.py, which returns only the result. trace.py also records the solver's events, and
turns the events into the steps of an animation.
"""
