"""Ask for a price for each demand, such that the prices prove a lower bound.

Start with question.py. weights.py lists the dual's constraints in terms of the prices alone.
reading.py parses an answer, sentences.py has what is said about it, and best.py finds the model
answer. The browser fills the weights by itself while a price is dragged. It does so from the data
of posing.py and picture.py, which shapes.py describes.
"""

from cover.practice.prices.question import PricesQuestion

__all__ = ["PricesQuestion"]
