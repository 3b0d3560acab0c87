"""Build the storyboard and the other data that the browser's player needs.

Start with `board.py`, which describes the storyboard's fields, and then read `storyboard.py`, which
fills them from a trace. `payload.py` adds the chart, the game and the glossary. The player itself
is in assets/js/player.
"""
