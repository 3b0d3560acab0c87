"""The data that the browser's view gets. In JSON, a `Markup` is [tag, attributes, children].

A *place* is a name like "edge3". Every string outside a `Markup` is plain text.
"""

from typing import TypedDict

from cover.exports.figures import Figure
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
    figure: Figure  # Its title is a caption.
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
    figure: Figure  # the instance, with that solution


class Verdict(TypedDict):
    passed: bool
    message: str  # with the line's number and the refutation
    line: int | None
    places: list[str]
    refutation: FalseProof | None


class GeneralLine(TypedDict):
    lead: str  # "maximise", "minimise" or ""
    formula: Markup
    expansion: list[Markup]  # what the choices mean on the instance
    isRight: bool | None  # None until all the section's questions are answered


class GeneralResponse(Verdict):
    lines: list[GeneralLine]  # one for each section
    question: str | None  # the key of the question to look at next


class Response(Verdict):
    """The verdict is about the typed rows."""

    lines: list[TypedLine]
    general: GeneralResponse
    isSolved: bool  # whether the rows and the general form are both right
