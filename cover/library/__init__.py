"""The public functions, and the `Run` that `trace` returns."""
