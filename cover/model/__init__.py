"""The data that all of Cover shares: instances, problems, exact numbers and results.

Start with instance.py, and then read result.py and the package `problems`. Inside Cover, a node, an
edge or a demand is its position in the instance. A `Result` uses the user's node ids.
"""
