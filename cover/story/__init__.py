"""What an algorithm's story is told with: steps, sentences and questions. It names none."""
