"""Where things go: nodes, edges and labels, for a stage of a given shape."""
