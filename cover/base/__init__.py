"""What every layer may use: errors, limits, paths, progress and the collector's pause."""
