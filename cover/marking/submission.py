"""One answer, with who gave it and where it was found."""

from typing import NamedTuple

from cover.marking.answers import Answer


class Submission(NamedTuple):
    who: str
    place: str  # such as "responses.csv, line 7"
    answer: Answer
    notes: tuple[str, ...] = ()
