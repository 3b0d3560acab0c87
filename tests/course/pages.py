"""The pages of the built-in course, and their text in a form that tests can search."""

import re

import cover
from cover.model.numbers import show
from cover.render.lessons.markup import Markup
from cover.sources.lessons import current_lessons, page_at

LESSONS, FAULTS = current_lessons()
_SIGNS = {"mfrac": "/", "msub": "_", "munder": "_", "msup": "^"}
_SAME_SIGNS = str.maketrans("−⋅∑", "-·Σ")


def page_of(lesson, name):
    assert FAULTS == []
    return page_at(LESSONS, lesson, name)[1]


def run_on(page):
    return cover.trace(page.snapshot.instance, algorithm=page.snapshot.algorithm)


def assert_says(page, *phrases):
    """Assert that the page has each phrase, apart from spaces.

    A phrase spells a formula as it reads, such as "ξ(a–b) = 5/2 ≤ 2·Σξ", and a row of a table as
    its cells with | between them. A number at either end must be a whole number of the text.
    """
    text = _joined(all_blocks(page), _as_read).translate(_SAME_SIGNS)
    for phrase in phrases:
        signs = "".join(phrase.translate(_SAME_SIGNS).split())
        start, end = (
            r"(?<![\d/])(?<!\d\.)" * signs[0].isdigit(),
            r"(?![./]?\d)" * signs[-1].isdigit(),
        )
        pattern = start + r"\s*".join(map(re.escape, signs)) + end
        assert re.search(pattern, text), f"{page.title!r} does not say {phrase!r}"


def plus(numbers, of=None):
    """Return a sum's terms, such as "2 + 3". With `of`, the terms are looked up in that mapping."""
    return " + ".join(show(of[each] if of else each) for each in numbers)


def summed(numbers):
    """Return a sum with its total, such as "2 + 3 = 5"."""
    numbers = list(numbers)
    return f"{plus(numbers)} = {show(sum(numbers))}"


def words_of(page):
    """Return the page's words and symbols, without the Latin letters that formulas use."""
    return " ".join(_joined(all_blocks(page), _as_words).split()).replace("Σ ξ", "Σξ")


def all_blocks(page):
    """Return the page's titles, its text and the rows of its tables."""
    rows = [
        Markup("tr", {}, [Markup("td", {}, cell) for cell in row])
        for table in page.tables
        for row in table.rows
    ]
    titles = [page.title, *(table.title for table in page.tables)]
    return [*titles, *page.markup, *rows]


def _joined(parts, text_of, sign=" "):
    return sign.join(part if isinstance(part, str) else text_of(*part) for part in parts)


def _as_read(tag, attributes, children):
    ending = " " * (tag in ("p", "summary", "li", "tr", "mtr", "math"))
    return _joined(children, _as_read, "|" if tag == "tr" else _SIGNS.get(tag, "")) + ending


def _as_words(tag, attributes, children):
    text = _joined(children, _as_words)
    return "" if "data-place" in attributes or (tag == "mi" and text.isascii()) else text
