"""The two report pages, Relaxations and Reductions.

Each page is a function from the values of its fields to the parts to show. Start reading at
`relaxations_report` in relaxations.py, or at `reductions_report` in reductions.py.
"""
