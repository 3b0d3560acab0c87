"""A task: the question that Cover marks, with the words that the student reads."""

from collections.abc import Mapping
from typing import Any, NamedTuple, Protocol

from cover.model.instance import Instance
from cover.practice.assessment import Assessment
from cover.practice.challenge import Challenge
from cover.render.lessons.markdown import Parts

CHALLENGE_KIND = "instance"


class WrittenQuestion(Protocol):
    """A question about a given instance, whose answer is one text."""

    @property
    def instance(self) -> Instance: ...

    @property
    def goal_sentence(self) -> str: ...

    def assess(self, answer: str) -> Assessment: ...

    def posed(self) -> Mapping[str, Any]:
        """Return what the question's view in assets/js/practice needs before any answer."""

    def response(self, answer: str) -> Mapping[str, Any]:
        """Return what the view shows about an answer. The key `isSolved` ends the task."""

    def model_answer(self) -> str: ...

    def __hash__(self) -> int: ...


Question = Challenge | WrittenQuestion


class ModelAnswer(NamedTuple):
    text: Parts
    instance: Instance | None = None  # Only a challenge stores its answer.


class Task(NamedTuple):
    name: str
    kind: str
    title: str
    question: Question
    text: Parts = ()
    hints: tuple[Parts, ...] = ()
    model: ModelAnswer | None = None
    lesson: str = ""  # The task is listed under this lesson's part of the course.
