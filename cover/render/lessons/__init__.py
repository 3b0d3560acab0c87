"""What only a lesson's page shows, or hides."""
