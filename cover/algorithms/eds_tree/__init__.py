"""Edge dominating set in a forest."""
