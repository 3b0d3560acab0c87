"""One step as a slide."""
