"""The layer that users of the library call: `solve`, `trace`, `bounds`, `check` and two classes.

Start with functions.py. `Run`, which `trace` returns, is in run.py. `Recorder`, which animates a
user's own algorithm, is in recorder.py.
"""
