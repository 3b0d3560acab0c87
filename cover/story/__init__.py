"""The parts from which every algorithm's story is built. Nothing here names an algorithm.

A story explains a run to a student. It has three main parts, and each algorithm subclasses all
three:

- A `Narrator` (narrator.py) turns the solver's events into steps, each with a sentence.
- A `CloseUpMaker` (close_up_maker.py) gives each step a close-up, which is a small bar chart of the
  numbers that decide the step.
- A `Quiz` (quiz.py) asks the student to predict a step.

Start with steps.py, which defines a step, and record.py, which bundles the parts into a `Story`.
"""
