"""Builds the static site that `cover publish` writes, and holds the Python that runs in it.

A site has no server. Its examples and lessons are answered in advance, and all else is answered by
Pyodide, which runs Python in a web worker in the visitor's browser. A site that is published
without its editor (`has_editor` is False) has no Python, and only the precomputed answers.

Start reading at site.py for how a site is built, and at worker.py and calls.py for what runs in the
browser. cover/backend/__init__.py defines the words that this package uses.
"""
