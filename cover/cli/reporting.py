"""What the commands print."""

import json
import re
import sys
from collections.abc import Callable, Sequence
from typing import Any

from cover.base.errors import CoverError, InputError
from cover.checker import Verdict
from cover.engine.trace import Trace
from cover.formats.result_json import fraction_text
from cover.lp.bounds import Bound
from cover.model.instance import Instance
from cover.model.numbers import INF, show
from cover.model.reductions import CarriedBack
from cover.model.result import Result

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def harmless(text: str) -> str:
    """Escape the control characters in a text from a file, so that no terminal obeys them."""
    return _CONTROL.sub(lambda found: repr(found[0])[1:-1], text)


def remark(text: str) -> None:
    print(harmless(text), file=sys.stderr)


def complain(error: CoverError, source: str = "") -> int:
    """Print the message and return the exit status."""
    place = f"{source[:200]}: " if source and source[:200] not in str(error) else ""
    remark(f"cover: {place}{error}")
    return 2 if isinstance(error, InputError) else 1


def for_each(files: Sequence[str], as_json: bool, work: Callable[[str], int]) -> int:
    """Call `work` on each file, and return the highest exit status.

    A bad file does not stop the other files. With `as_json`, its error gets a line of JSON too.
    """
    status = 0
    for file in files:
        try:
            status = max(status, work(file))
        except CoverError as error:
            status = max(status, complain(error, file))
            if as_json:
                print_json({"file": file, "error": str(error)})
    return status


def print_json(document: dict[str, Any]) -> None:
    print(json.dumps(document))


def print_progress(fraction: float, activity: str) -> None:
    if sys.stderr.isatty():
        print(f"\r\x1b[K[{'#' * int(20 * fraction):20}] {activity}\r", end="", file=sys.stderr)


def end_progress() -> None:
    if sys.stderr.isatty():
        print("\x1b[K", end="", file=sys.stderr)


def result_text(
    file: str, instance: Instance, result: Result, verdict: Verdict, is_exact: bool
) -> str:
    standing = " (optimal)" if verdict.optimal else "" if is_exact else " (approximate)"
    rules = instance.rules
    bought = [f"{u}–{v}" for u, v in result.edges] or list(map(str, result.nodes))
    parts = ", ".join(f"{noun} {n}" for noun, n in verdict.cost_breakdown(instance).items())
    size = f"{len(instance.nodes)} nodes, {len(instance.edges)} edges"
    lines = [
        f"{file[:200]}: {instance.problem}, {size}",
        f"  {rules.item_noun + 's':<12} {', '.join(bought) or 'none'}",
        f"  cost         {show(result.cost)}{f' ({parts})' if parts else ''}",
        f"  lower bound  {show(result.lower_bound)}",
        f"  route        {result.route}{standing}",
        *[f"  took over    {result.takeover}"] * bool(result.takeover),
        f"  checked      {' '.join(verdict.confirmed)}",
    ]
    return "\n".join(map(harmless, lines))


def carried_back_document(solution: CarriedBack) -> dict[str, Any]:
    return {
        "chosen": solution.chosen,
        "served_by": solution.served_by,
        "cost": fraction_text(solution.cost),
    }


def steps_document(trace: Trace) -> list[dict[str, Any]]:
    def spelled(value: Any) -> str:
        return value if isinstance(value, str) else fraction_text(value)

    return [
        {
            "kind": step.kind,
            "phase": step.phase,
            "line": trace.pseudocode[step.line].text,
            "sentence": step.sentence,
            "marks": step.marks,
            "dual_value": fraction_text(step.dual_value),
            "cost": fraction_text(step.cost),
            "changes": [
                [key, spelled(before), spelled(after)] for key, before, after in step.changes
            ],
        }
        for step in trace.steps
    ]


def bounds_document(bounds: dict[str, Bound]) -> dict[str, Any]:
    """Return the bounds as JSON data. An inexact value is a decimal, and a timeout gives null."""

    def spelled(bound: Bound) -> str | None:
        if bound.value is None:
            return None
        return fraction_text(bound.value) if bound.status == "exact" else show(bound.value)

    return {
        **{name: spelled(bound) for name, bound in bounds.items()},
        "status": {name: bound.status for name, bound in bounds.items()},
        "reached": {
            name: [show(bound.lower), None if bound.upper == INF else show(bound.upper)]
            for name, bound in bounds.items()
            if bound.value is None
        },
    }
