"""The lowest layer of Cover, which every other layer may import.

Start with errors.py, which defines the errors that Cover raises, and limits.py, which lists the
limits on input and output. The other modules hold the version, the paths of the app's files, a
server's settings, progress reports and a way to pause the garbage collector.
"""
