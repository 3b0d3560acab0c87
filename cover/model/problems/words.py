"""The words in which a task tells its problem, so that set cover can be told as hitting set."""

import re
from typing import NamedTuple

from cover.base.errors import InputError
from cover.model.problems.problem import Problem

_LONGEST = 40
_EXAMPLE = '{ demand = "interval", item = "point", met = "stabbed", solution = "stabbing set" }'


class Words(NamedTuple):
    """These complete "In a {solution}, each {demand} is {met} by some {item}".

    An empty word stands for the problem's own word.
    """

    demand: str = ""
    item: str = ""
    met: str = ""
    solution: str = ""

    def completed(self, problem: Problem) -> "Words":
        own = problem.demand_noun, problem.item_noun, problem.met, problem.solution_noun
        return Words(*(given or usual for given, usual in zip(self, own)))


def read_words(table: object) -> Words:
    """Read the table `words` of a task's file. Raise InputError if it is not valid."""
    if not isinstance(table, dict):
        raise InputError(f"'words' must be a table, such as {_EXAMPLE}.")
    for key, word in table.items():
        if key not in Words._fields:
            raise InputError(
                f"'words' has the unknown key {str(key)[:_LONGEST]!r}. A full table is {_EXAMPLE}."
            )
        is_text = isinstance(word, str) and word.isprintable() and re.search(r"\w", word)
        if not is_text or len(word) > _LONGEST:
            raise InputError(
                f"In 'words', {key!r} must be a word or a phrase in quotes, on one line and of at "
                f"most {_LONGEST} characters."
            )
    return Words(**{key: word.strip() for key, word in table.items()})
