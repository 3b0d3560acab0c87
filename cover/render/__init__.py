"""Layout, the storyboard that the player and the pictures share, and the scene of one step."""
