"""The algorithms, with one folder for each. table.py lists them all.

Read two_pass/ first, because the other folders follow its layout:

- __init__.py makes the algorithm's record, which record.py defines.
- solver.py computes the result, and reports what it does to an optional observer.
- events.py defines those reports.
- narration.py, close_ups.py, questions.py and worksheet.py turn the events into a story for
  students (see `cover.story`). The solver imports none of these four.

Algorithms whose dual variables rise together also share gauges.py and race_story.py. An algorithm
with a clean-up has a second record without it, which unpruned.py derives from the first.
"""
