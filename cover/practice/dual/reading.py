"""Read a typed dual as an objective and constraints. A line that cannot be read gets a *fault*."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import NamedTuple

from cover.base import limits
from cover.base.errors import InputError
from cover.lp.simplex import Inequality, Terms
from cover.model.numbers import INF
from cover.practice.dual.spelling import Clause, Token, clauses, quoted
from cover.practice.dual.sums import added, is_constant, read_sum
from cover.render.lessons.written_programs import CONSTANT

# One side of a relation. It has several sums only if it is a list of variables, as in y1, y2 ≥ 0.
Side = Sequence[Terms]


class Statement(NamedTuple):
    """An objective with one side, or sides with a relation between each two, as they were typed."""

    line: int
    sense: str
    sides: Sequence[Side]
    relations: Sequence[str]


class Objective(NamedTuple):
    line: int | None
    sense: str
    terms: Terms


class Constraint(NamedTuple):
    line: int | None
    inequality: Inequality
    is_equation: bool = False

    def inequalities(self) -> list[Inequality]:
        return [self.inequality, self.inequality.flipped()][: 1 + self.is_equation]


@dataclass
class Reading:
    statements: list[Statement] = field(default_factory=list)
    faults: dict[int, str] = field(default_factory=dict)
    objective: Objective | None = None
    # A constraint is left out if it says nothing, like 0 ≤ 3 or y1 ≤ ∞.
    constraints: list[Constraint] = field(default_factory=list)


def read_dual(text: str, count: int) -> Reading:
    """Read a dual with `count` variables. Raise LimitError if the text as a whole is too long."""
    text = text.removeprefix("\ufeff").replace("\r\n", "\n").rstrip()
    limits.DUAL_CHARACTERS.enforce(len(text), "The answer")
    limits.DUAL_LINES.enforce(len(lines := text.splitlines()), "The answer")
    reading = Reading()
    for number, own in _clauses_by_line(lines, count, reading.faults).items():
        try:
            statements = [each for clause in own for each in _statements(number, clause)]
            constraints = [each for statement in statements for each in _constraints(statement)]
            reading.objective = _only_objective(reading.objective, statements)
        except InputError as error:
            reading.faults[number] = str(error)
            continue
        reading.statements += statements
        reading.constraints += constraints
        limits.DUAL_CONSTRAINTS.enforce(len(reading.constraints), "The answer")
    return reading


def _clauses_by_line(
    lines: list[str], count: int, faults: dict[int, str]
) -> dict[int, list[Clause]]:
    found: dict[int, list[Clause]] = {}
    for number, line in enumerate(lines, start=1):
        try:
            if own := list(clauses(line, count)):
                found[number] = own
        except InputError as error:
            faults[number] = str(error)
    # "max" may stand on a line of its own, above its sum.
    for above, below in pairwise(found.values()):
        is_bare = bool(above) and not above[-1].tokens
        if is_bare and not below[0].sense and not _relations(below[0].tokens):
            below[0] = Clause(above.pop().sense, below[0].tokens)
    return found


def _only_objective(known: Objective | None, statements: list[Statement]) -> Objective | None:
    for line, sense, sides, _ in statements:
        if sense and known:
            raise InputError(f"A program has only one objective, and line {known.line} has it.")
        if sense:
            known = Objective(line, sense, sides[0][0])
    return known


def _statements(line: int, clause: Clause) -> Iterator[Statement]:
    parts = _split(_without_list_brackets(clause.tokens), ",")
    if clause.sense:
        objective = parts.pop(0)
        if not objective or _relations(objective):
            raise InputError(
                f"After {clause.sense}, write the sum to be {clause.sense}imised. The constraints "
                "go on lines of their own."
            )
        yield Statement(line, clause.sense, [[read_sum(objective)]], [])
    for part in _with_lists_joined(list(filter(None, parts))):
        yield _comparison(line, part)


def _without_list_brackets(tokens: list[Token]) -> list[Token]:
    """Read "(y1, y2) ≥ 0" as "y1, y2 ≥ 0"."""
    kinds = [token.kind for token in tokens]
    if kinds[:3] == ["(", "variable", ","] and kinds[-3:] == [")", "relation", "number"]:
        return tokens[1:-3] + tokens[-2:]
    return tokens


def _with_lists_joined(parts: list[list[Token]]) -> list[list[Token]]:
    """Join the variables that commas have separated, in "y1, y2 ≥ 0" and "0 ≤ y1, y2"."""
    joined: list[list[Token]] = []
    listed: list[Token] = []
    for part in [*parts, []]:
        kinds = [token.kind for token in part]
        if kinds == ["variable"]:
            listed += part
            continue
        last = joined[-1] if joined else []
        may_end = [token.kind for token in last] == ["number", "relation", "variable"]
        may_begin = kinds[:2] == ["variable", "relation"]
        if may_end and may_begin and last[1].text == part[1].text:
            raise InputError(
                "It is not clear which variables each bound is for. Put a semicolon between "
                "separate constraints, or give each bound a line of its own."
            )
        if listed and may_begin:
            part = [_group([*listed, part[0]]), *part[1:]]
        elif listed and may_end:
            last[-1] = _group([last[-1], *listed])
        elif listed:
            joined.append(listed[:1])
        listed = []
        if part:
            joined.append(part)
    return joined


def _group(tokens: list[Token]) -> Token:
    text = ", ".join(token.text for token in tokens)
    return Token("group", text, variables=[token.variables[0] for token in tokens])


def _comparison(line: int, tokens: list[Token]) -> Statement:
    relations, parts = _relations(tokens), _split(tokens, "relation")
    if relations and not all(parts):
        raise InputError(f"Something is missing on one side of {quoted(relations[0])}.")
    sides = list(map(_side, parts))
    if not relations:
        raise InputError(
            "A constraint needs <=, >= or =, and must fit on one line. An objective begins with "
            "max or min."
        )
    varying = [side for side in sides if not is_constant(side[0])]
    if len(varying) > 1 and any(part[0].kind == "group" for part in parts):
        raise InputError("Several variables at once can only be compared with a number.")
    # Anything but "0 ≤ y1 ≤ 3" is more likely two constraints with only a space between them.
    is_between = relations in (["≤", "≤"], ["≥", "≥"]) and varying == [sides[1]]
    if len(relations) > 1 and not is_between:
        raise InputError("Put a semicolon between two constraints, or give each its own line.")
    return Statement(line, "", sides, relations)


def _side(tokens: list[Token]) -> Side:
    kinds = [token.kind for token in tokens]
    if kinds == ["group"] and tokens[0].variables:
        return [{variable: 1} for variable in tokens[0].variables]
    if kinds in (["infinity"], ["+", "infinity"]):
        return [{CONSTANT: INF}]
    return [read_sum(tokens)]


def _constraints(statement: Statement) -> Iterator[Constraint]:
    for relation, sides in zip(statement.relations, pairwise(statement.sides)):
        is_equation = relation == "="
        for lower, upper in product(*(sides[::-1] if relation == "≥" else sides)):
            is_unbounded = upper.get(CONSTANT) == INF
            if lower.get(CONSTANT) == INF or (is_unbounded and is_equation):
                raise InputError("Infinity can only be an upper bound.")
            if is_unbounded:
                continue
            terms = dict(added(lower, upper, -1))
            bound = -terms.pop(CONSTANT, 0)
            if terms or bound < 0 or (bound and is_equation):
                yield Constraint(statement.line, Inequality(terms, bound), is_equation)


def _relations(tokens: list[Token]) -> list[str]:
    return [token.text for token in tokens if token.kind == "relation"]


def _split(tokens: list[Token], kind: str) -> list[list[Token]]:
    parts: list[list[Token]] = [[]]
    for token in tokens:
        if token.kind == kind:
            parts.append([])
        else:
            parts[-1].append(token)
    return parts
