"""Turn a question into the data that the player reads."""

from fractions import Fraction
from typing import Any

from cover.model.numbers import brief, show
from cover.render.pictures.action import question_shot
from cover.render.pictures.picture import Picture
from cover.story.quiz import Question


def question_data(
    question: Question, picture: Picture, close_up: dict[str, Any] | None
) -> dict[str, Any]:
    prompt, explanation, focus, options, number = question
    # The next step's close-up would give away which of the offered demands is the answer.
    has_close_up = bool(focus and not focus.offered)
    data: dict[str, Any] = {
        "prompt": prompt,
        "explanation": explanation,
        "options": options,
        "hasCloseUp": has_close_up,
        "shot": focus and question_shot(picture, focus, close_up if has_close_up else None),
    }
    if number is not None:
        data["number"] = [str(part) for part in Fraction(number).as_integer_ratio()]
        data["isRounded"] = number >= 1 and brief(number).startswith("≈")
        data["too_low"] = f"It is more than that: the answer is {show(number)}."
        data["too_high"] = f"That is too far: the answer is {show(number)}."
    return data
