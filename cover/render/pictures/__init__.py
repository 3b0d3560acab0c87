"""A picture over a run, the view of it, and its shapes at one step."""
