"""Prepare what only a lesson's page shows or hides.

`untaught.py` removes from a run whatever the course has not yet taught. `programs.py` makes the
exhibit in which a student chooses the prices in a small LP. Each can be read alone.
"""
