"""The data for a question that is answered in text, on the Practice page or in a lesson."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from cover.practice.task import WrittenQuestion


def written_data(kind: str, question: WrittenQuestion, answer: str) -> dict[str, Any]:
    """Return what assets/js/practice/written_answer.js shows. Marking a text is always quick."""
    response = question.response(answer)
    return {"kind": kind, "posed": _posed(question), "answer": answer, "response": response}


@lru_cache(maxsize=32)
def _posed(question: WrittenQuestion) -> Mapping[str, Any]:
    return question.posed()
