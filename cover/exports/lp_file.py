"""The strong LP in the CPLEX LP format, which most solvers read."""

from collections.abc import Iterable

from cover.lp.models import strong_program
from cover.lp.program import Name
from cover.model.covering import covering_of
from cover.model.instance import Instance
from cover.model.numbers import common_denominator, show


def strong_lp_text(instance: Instance) -> str:
    """Variables are numbered, and users' names appear only in comments."""
    program = strong_program(covering_of(instance, presolve=False))
    # The format has no fractions.
    scale = common_denominator(cost for cost in program.costs if "/" in show(cost))
    names = [_name(name) for name in program.columns]
    lines = [r"\ The strong LP P(I). Variables of infinite cost are left out."]
    if scale > 1:
        lines.append(rf"\ All costs are multiplied by {scale}; divide the optimum by it.")
    for symbol, listed in (
        ("v", instance.names),
        ("e", instance.edge_names),
        ("C", instance.demand_names),
    ):
        lines += [rf"\ {symbol} {number} is {name[:100]}" for number, name in enumerate(listed)]
    terms = (f"+ {show(cost * scale)} {name}" for cost, name in zip(program.costs, names) if cost)
    lines += ["Minimize", f" cost: {_folded(terms)}", "Subject To"]
    for name, row in program.rows.items():
        signed = [*(f"+ {names[c]}" for c in row.plus), *(f"- {names[c]}" for c in row.minus)]
        lines.append(f" {_name(name)}: {_folded(signed)} >= {row.least}")
    return "\n".join([*lines, "End\n"])


def _name(name: Name) -> str:
    return "_".join(map(str, name))


def _folded(terms: Iterable[str]) -> str:
    """Some readers stop at 255 characters a line."""
    listed = list(terms)
    return "\n  ".join(" ".join(listed[at : at + 5]) for at in range(0, len(listed), 5))
