"""Exercise sheets and their key."""
