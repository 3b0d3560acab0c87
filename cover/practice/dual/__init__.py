"""Ask for the dual of a small instance's LP, and mark the answer that a student types.

Start with question.py. An answer passes through spelling.py, sums.py and reading.py, which parse
it. matching.py and mistakes.py compare it with the dual that lp/written.py derives, and
refutation.py shows what a mistake would prove. The modules named general_… build the last step, in
which the student chooses the dual's general form. figures.py draws and explains the instance, and
shapes.py describes what the browser gets.
"""

from cover.practice.dual.question import DualQuestion

__all__ = ["DualQuestion"]
