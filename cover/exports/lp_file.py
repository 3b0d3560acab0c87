"""The strong LP in the CPLEX LP format, which most solvers read."""

import math
from collections.abc import Iterable
from fractions import Fraction

from cover.lp.models import strong_program
from cover.lp.program import Name
from cover.model.covering import Connection
from cover.model.instance import Instance
from cover.model.numbers import Number, common_denominator, ratio, show

# The largest cost is scaled into this range, because solvers treat 10²⁰ as infinity and tiny
# numbers as 0.
_SMALLEST, _LARGEST = Fraction(1, 1000), 10**12


def strong_lp_text(instance: Instance) -> str:
    """Return the text of the LP file. Users' names appear only in its comments."""
    covering = instance.rules.covering(instance, presolve=False)
    program = strong_program(covering)
    scale = _scale([cost for cost in program.costs if cost])
    costs = [cost * scale for cost in program.costs]
    # GLPK wants a term in the objective and in each row, and at least one row.
    names = [_name(name) for name in program.columns] or ["unused"]
    nothing = f"0 {names[0]}"
    title = "strong LP P(I)" if covering.has_strong_lp else "covering LP"
    title = "strong LP, with flows" if isinstance(covering, Connection) else title
    lines = [rf"\ The {title}. Variables of infinite cost are left out."]
    if scale != 1:
        lines.append(rf"\ All costs are multiplied by {show(scale)}; divide the optimum by it.")
    if any("/" in show(cost) for cost in costs):
        lines.append(r"\ Fractions are rounded to the 17 digits that a solver keeps.")
    for symbol, listed in (
        ("v", instance.names),
        ("e", instance.edge_names),
        ("C", instance.demand_names),
    ):
        lines += [rf"\ {symbol} {number} is {name[:100]}" for number, name in enumerate(listed)]
    terms = (f"+ {_decimal(cost)} {name}" for cost, name in zip(costs, names) if cost)
    lines += ["Minimize", f" cost: {_folded(terms) or nothing}", "Subject To"]
    for name, row in program.rows.items():
        signed = [*(f"+ {names[c]}" for c in row.plus), *(f"- {names[c]}" for c in row.minus)]
        lines.append(f" {_name(name)}: {_folded(signed) or nothing} >= {row.least}")
    if not program.rows:
        lines.append(f" none: {names[0]} >= 0")
    return "\n".join([*lines, "End\n"])


def _scale(costs: list[Number]) -> Number:
    """Return the factor by which all costs are multiplied.

    The format has no fractions, so the best factor is their common denominator. If that would put
    the largest cost outside a solver's range, use 1 or a power of ten instead.
    """
    largest = max(costs, default=1)
    clearing = common_denominator(cost for cost in costs if "/" in show(cost))
    if _SMALLEST <= largest * clearing <= _LARGEST:
        return clearing
    if _SMALLEST <= largest <= _LARGEST:
        return 1
    digits = math.floor(
        math.log10(largest.as_integer_ratio()[0]) - math.log10(largest.as_integer_ratio()[1])
    )
    return ratio(Fraction(10) ** (9 - digits), 1)


def _decimal(cost: Number) -> str:
    return repr(float(cost)) if "/" in show(cost) else show(cost)


def _name(name: Name) -> str:
    return "_".join(map(str, name))


def _folded(terms: Iterable[str]) -> str:
    """Join the terms five to a line, because some solvers read only 255 characters of a line."""
    listed = list(terms)
    return "\n  ".join(" ".join(listed[at : at + 5]) for at in range(0, len(listed), 5))
