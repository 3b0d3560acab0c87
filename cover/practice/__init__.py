"""The tasks that a student answers and Cover marks.

A *task* is a TOML file of one of three kinds. A *challenge* (kind "instance") asks for an instance
on which an algorithm or an LP does badly. The kind "dual" asks for the dual of an instance's LP,
and the kind "prices" asks for prices that prove a lower bound. Marking gives an *assessment*.

Start with task.py. Each kind has a *question*, which assesses an answer: see challenge.py, dual/
and prices/. cover.sources reads the task files, and cover.marking finds the answers of a class.
"""
