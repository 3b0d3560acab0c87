"""What the front ends call, as plain functions from data to data."""
