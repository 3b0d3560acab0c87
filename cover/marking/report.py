"""Mark the submissions of a class, and write the marks as CSV."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple
from urllib.parse import quote, urlencode

from cover.base import limits
from cover.base.errors import CoverError
from cover.base.progress import Progress, quiet
from cover.exports.table import as_text, decimal_text, spreadsheet_csv
from cover.formats.document import Snapshot, snapshot_document
from cover.formats.link import make_link
from cover.marking.answers import marked
from cover.marking.likeness import likeness_notes
from cover.marking.submission import Submission
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.practice.assessment import Assessment
from cover.practice.challenge import Challenge
from cover.practice.task import Task

_HEADER = "who", "passed", "value", "decimal", "message", "link", "notes", "source"
# A spreadsheet would turn these names into a number, a date, a time or a truth value.
_NO_NAME = re.compile(
    r"(?=.*\d)([\W\d]|e|t|[ap]m|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+)++|true|false",
    re.IGNORECASE,
)
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]+")
_SPREADSHEET_DIGITS = 15


class Row(NamedTuple):
    submission: Submission
    assessment: Assessment
    link: str
    notes: list[str]
    is_shared: bool  # Another student gave the same instance.


def marked_rows(
    task: Task, submissions: Sequence[Submission], address: str, progress: Progress = quiet
) -> list[Row]:
    """`address` is that of the app or the site at which the rows' links should open."""
    rows, instances = [], []
    totals, seen = Counter(submission.who for submission in submissions), Counter[str]()
    for done, submission in enumerate(submissions):
        progress(done / len(submissions), "Marking")
        assessment, content, remarks = marked(task, submission.answer)
        who, link = submission.who, ""
        seen[who] += 1
        notes = [f"This is answer {seen[who]} of {totals[who]} by this student."] * (
            totals[who] > 1
        )
        try:
            link = _link(task, content, address) if content is not None else ""
        except CoverError:
            notes.append("The answer is too large for a link.")
        # An instance without a value broke the conditions, and so may be of any size.
        has_value = assessment.value is not None
        instances.append((who, content if has_value and isinstance(content, Instance) else None))
        rows.append(Row(submission, assessment, link, [*notes, *submission.notes, *remarks], False))
    return [
        row._replace(notes=alike + row.notes, is_shared=bool(alike))
        for row, alike in zip(rows, likeness_notes(instances))
    ]


def marks_csv(rows: Sequence[Row]) -> str:
    return spreadsheet_csv([_HEADER, *map(_cells, rows)])


def summary(task: Task, rows: Sequence[Row]) -> str:
    passed = sum(row.assessment.passed for row in rows)
    invalid = sum(row.assessment.value is None for row in rows)
    shared = sum(row.is_shared for row in rows)
    return (
        f"Marked {len(rows):,} answer{'s' * (len(rows) != 1)} to {task.name}: {passed:,} passed "
        f"and {len(rows) - passed:,} failed"
        + f", of which {invalid:,} got no value" * bool(invalid)
        + f"; {shared:,} are the same as another student's" * bool(shared)
        + "."
    )


def _link(task: Task, content: Instance | str, address: str) -> str:
    """Make a new link. A student's own link could lead the lecturer to any site."""
    if isinstance(content, str):
        query = urlencode({"on": "Practice", "answer": content, "task": task.name}, quote_via=quote)
        limits.LINK_LENGTH.enforce(len(query), "The link")
        return f"{re.split('[?#]', address)[0]}?{query}"
    question, choice = task.question, None
    if isinstance(question, Challenge) and content.rules == question.conditions.problem:
        choice = question.choice
    return make_link(snapshot_document(Snapshot(content, algorithm=choice)), address)


def _cells(row: Row) -> list[str]:
    passed, value, message = row.assessment
    exact = "" if value is None else show(value)
    who, message, notes, place = (
        as_text(_CONTROL.sub(" ", text).strip())
        for text in (row.submission.who, message, " ".join(row.notes), row.submission.place)
    )
    return [
        f"'{who}" if _NO_NAME.fullmatch(who) and who[0] != "'" else who,
        "yes" if passed else "no",
        f"'{exact}" if "/" in exact or len(exact) > _SPREADSHEET_DIGITS else exact,
        "" if value is None else decimal_text(value),
        message,
        row.link,
        notes,
        place,
    ]
