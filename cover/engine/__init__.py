"""Runs any algorithm of the table: to a checked result, or to a trace."""
