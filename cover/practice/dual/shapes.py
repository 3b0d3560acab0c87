"""The data that the browser's view gets. In JSON, a `Markup` is [tag, attributes, children].

A *place* is a name like "edge3". Every string outside a `Markup` is plain text.
"""

from typing import TypedDict

from cover.render.lessons.markup import Markup
from cover.render.lessons.written_programs import ProgramLine


class Option(TypedDict):
    key: str
    text: Markup


class Question(TypedDict):
    key: str
    prompt: str  # the start of a sentence, which each option completes
    options: list[Option]


class Section(TypedDict):
    """Questions that belong together. A section's options can give away the earlier sections."""

    title: str
    questions: list[Question]


class Posed(TypedDict):
    primal: list[ProgramLine]
    notes: list[str]  # sentences that explain the primal's symbols
    placeholder: str
    mostCharacters: int
    mostLines: int
    # To send choices, end the answer with a line of this prefix and " question=option" for each.
    generalPrefix: str
    generalSections: list[Section]


class TypedLine(TypedDict):
    """A statement or a fault. A line with several statements has an entry for each of them."""

    number: int  # The first line is 1.
    lead: str  # "maximise", "minimise", "subject to" or ""
    formula: Markup | None
    fault: str | None


class FalseProof(TypedDict):
    """Prices that the student's dual allows, and a solution that costs less than they claim."""

    prices: list[str]  # the value of y1, y2, …
    claimed: str
    cost: str
    bought: list[str]  # the places of the solution's items, and of the ends that they bring along
    unmet: list[str]  # the places of the demands whose penalties it pays


class GeneralLine(TypedDict):
    lead: str  # "maximise", "minimise" or ""
    formula: Markup
    expansion: list[Markup]  # what the choices mean on the instance
    isRight: bool | None  # None until all the section's questions are answered


class GeneralResponse(TypedDict):
    lines: list[GeneralLine]  # one for each section
    passed: bool
    message: str
    question: str | None  # the key of the question to look at next
    places: list[str]


class Response(TypedDict):
    lines: list[TypedLine]
    passed: bool  # whether the typed rows are right
    message: str  # about the typed rows, with the line's number and the refutation
    line: int | None
    places: list[str]
    refutation: FalseProof | None
    general: GeneralResponse
    isSolved: bool  # whether the rows and the general form are both right
