"""One folder for each algorithm: its solver, its events and its story. See table.py."""
