"""A question, as the player is given it."""

from fractions import Fraction
from typing import Any

from cover.model.numbers import show
from cover.render.action import question_shot
from cover.render.picture import Picture
from cover.story.quiz import Question


def question_data(question: Question, picture: Picture) -> dict[str, Any]:
    prompt, explanation, focus, options, number = question
    data: dict[str, Any] = {
        "prompt": prompt,
        "explanation": explanation,
        "options": options,
        "shot": focus and question_shot(picture, focus),
    }
    if number is not None:
        data["number"] = [str(part) for part in Fraction(number).as_integer_ratio()]
        data["too_low"] = f"It is more than that: the answer is {show(number)}."
        data["too_high"] = f"That is too far: the answer is {show(number)}."
    return data
