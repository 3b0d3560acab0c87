"""Everything that leaves Cover as a file, one format a module."""
