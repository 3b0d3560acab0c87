"""The algorithms. Each reports events to an optional observer, and knows nothing of pictures."""
