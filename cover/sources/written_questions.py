"""Read a question that is answered in text, from the keys of a task or of a lesson's page."""

from collections.abc import Callable
from typing import Any, NamedTuple

from cover.base.errors import InfeasibleError, InputError
from cover.lp.written import WrittenProgram
from cover.model.instance import Instance
from cover.model.numbers import exact
from cover.model.problems.words import read_words
from cover.practice.dual import DualQuestion
from cover.practice.prices import PricesQuestion
from cover.practice.task import WrittenQuestion

Keys = dict[str, Any]


class WrittenKind(NamedTuple):
    title: str
    keys: tuple[str, ...]  # Only this kind has these keys.
    # This raises CoverError if the keys are not valid, or if the instance does not suit the kind.
    read: Callable[[Keys, Instance], WrittenQuestion]


def _dual(keys: Keys, instance: Instance) -> DualQuestion:
    if (program := keys.get("program", "natural")) not in ("natural", "strong"):
        raise InputError(f"The program is {str(program)[:40]!r}; it must be 'natural' or 'strong'.")
    parts = instance, program == "strong", read_words(keys.get("words", {}))
    WrittenProgram(*parts)
    return DualQuestion(*parts)


def _prices(keys: Keys, instance: Instance) -> PricesQuestion:
    goal = exact(keys["goal"], "the goal") if "goal" in keys else None
    if goal == 0:
        raise InputError("The goal must be above 0. Without a 'goal', it is the best possible sum.")
    return PricesQuestion(instance, goal, read_words(keys.get("words", {})))


WRITTEN_KINDS = {
    "dual": WrittenKind("Write the dual", ("program", "words"), _dual),
    "prices": WrittenKind("Find the prices", ("goal", "words"), _prices),
}


def read_written(kind: str, keys: Keys, instance: Instance) -> WrittenQuestion:
    try:
        return WRITTEN_KINDS[kind].read(keys, instance)
    except InfeasibleError as error:
        raise InputError(str(error)) from None
