"""The tracing wrapper: it turns the solvers' events into steps with changes and sentences."""
