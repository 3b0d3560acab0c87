"""What each thing shows, and what that looks like."""
