"""A task: the question that Cover marks, with the words that the student reads."""

from typing import NamedTuple

from cover.model.instance import Instance
from cover.practice.challenge import Challenge
from cover.render.lessons.markdown import Parts

Question = Challenge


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
