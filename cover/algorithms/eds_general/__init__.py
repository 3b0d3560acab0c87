"""Edge dominating set in any graph."""
