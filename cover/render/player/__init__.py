"""The storyboard, and all else that the browser's player is given."""
