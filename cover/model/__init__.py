"""Instances, exact numbers, rooted forests and results."""
