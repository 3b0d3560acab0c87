"""The steps and dual values as CSV."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from cover.engine.trace import Trace
from cover.model.instance import Instance
from cover.model.numbers import Number, show
from cover.story.steps import Key

_HEADER = ("step", "phase", "kind", "dual_value", "cost", "variable", "value", "exact", "sentence")
# These patterns find text that a spreadsheet would run as a formula. In locales with a decimal
# comma, a spreadsheet also starts a new cell at each semicolon, even inside a name.
_FORMULA = re.compile(r';(?=[\s"]*[-=+@])')
_FORMULA_START = re.compile(r'^(?=[\s"]*[-=+@])')


def steps_csv(trace: Trace) -> str:
    """Return a CSV row for each step, followed by a row for each dual variable that it changes."""
    rows: list[Sequence[object]] = [_HEADER]
    for number, step in enumerate(trace.steps):
        lead = number, step.phase, step.kind, decimal_text(step.dual_value), decimal_text(step.cost)
        exact = f"Σξ = {show(step.dual_value)}; cost = {show(step.cost)}"
        # Only a sentence can start with a user's text.
        rows.append((*lead, "", "", exact, as_text(step.sentence)))
        for key, _, value in step.changes:
            if (name := variable_name(trace.instance, key)) and not isinstance(value, str):
                rows.append((*lead, name, decimal_text(value), f"{name} = {show(value)}", ""))
    return spreadsheet_csv(rows)


def spreadsheet_csv(rows: Iterable[Sequence[object]]) -> str:
    """Write CSV for a spreadsheet. A cell that starts with a user's text needs `as_text` first."""
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    # The byte order mark tells Excel that the file is UTF-8.
    return "\ufeff" + _FORMULA.sub(";'", stream.getvalue())


def as_text(cell: str) -> str:
    return _FORMULA_START.sub("'", cell)


def variable_name(instance: Instance, key: Key) -> str | None:
    kind = key[0]
    names = instance.names if kind in ("mu", "node paid") else instance.edge_names
    if kind == "region":
        return f"y(moat {key[1]})"
    if kind == "xi":
        return f"ξ({instance.demand_names[key[1]]})"
    if kind in ("mu", "nu"):
        return f"{'μ' if kind == 'mu' else 'ν'}({names[key[1]]}, {instance.demand_names[key[-1]]})"
    return f"paid({names[key[1]]})" if kind.endswith(" paid") else None


def decimal_text(number: Number) -> str:
    """Write the number as a decimal, because a spreadsheet would take 1/3 for a date."""
    text = show(number)
    return repr(float(number)) if "/" in text else text
