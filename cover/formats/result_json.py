"""The JSON that `cover solve --json` writes and `cover verify` reads."""

from fractions import Fraction
from typing import Any

from cover.base.errors import InputError
from cover.model.numbers import Number, claimed_number
from cover.model.result import DUAL_KINDS, STRONG_DUAL, Dual, Moat, Result
from cover.model.weighted_graph import NodeId


def result_document(result: Result) -> dict[str, Any]:
    document: dict[str, Any] = {
        "edges": [list(edge) for edge in result.edges],
        "nodes": list(result.nodes),
        "cost": fraction_text(result.cost),
        "lower_bound": fraction_text(result.lower_bound),
        "route": result.route,
    }
    if result.dual is not None:
        document["dual"] = {
            **({} if result.dual.kind == STRONG_DUAL else {"kind": result.dual.kind}),
            "xi": [fraction_text(xi) for xi in result.dual.xi],
            "mu": [[node, j, fraction_text(mu)] for (node, j), mu in result.dual.mu.items()],
        }
        if result.dual.moats:
            document["dual"]["moats"] = [
                moat._asdict() | {"width": fraction_text(moat.width)} for moat in result.dual.moats
            ]
    if result.takeover:
        document["takeover"] = result.takeover
    if result.core:
        document["core"] = list(result.core)
    if not result.pruned:
        document["pruned"] = False
    return document


def fraction_text(number: Number) -> str:
    return str(Fraction(number))


def read_result(document: Any) -> Result:
    has_nodes = isinstance(document, dict) and "nodes" in document
    for key in ("nodes" if has_nodes else "edges", "cost", "lower_bound"):
        if not isinstance(document, dict) or key not in document:
            raise InputError(f"The result has no '{key}'.")
    dual, pruned = document.get("dual"), document.get("pruned", True)
    if not isinstance(pruned, bool):
        raise InputError("The result's 'pruned' must be true or false.")
    return Result(
        [(str(u), str(v)) for u, v in _rows(document.get("edges", []), "edges", 2)],
        claimed_number(document["cost"], "the cost"),
        claimed_number(document["lower_bound"], "the lower bound"),
        dual=None if dual is None else _dual(dual),
        core=[str(node) for node in _items(document.get("core", []), "core")],
        nodes=[str(node) for node in _items(document.get("nodes", []), "nodes")],
        pruned=pruned,
    )


def _dual(dual: Any) -> Dual:
    if not isinstance(dual, dict):
        raise InputError("The result's 'dual' must be an object with 'xi' and 'mu'.")
    mu: dict[tuple[NodeId, int], Number] = {}
    for at, (node, demand, value) in enumerate(_rows(dual.get("mu", []), "mu", 3)):
        if type(demand) is not int or (str(node), demand) in mu:
            raise InputError(f"mu[{at}] needs a demand's index, and one row for a node and demand.")
        mu[str(node), demand] = claimed_number(value, f"mu[{at}]")
    xi = [claimed_number(x, f"xi[{at}]") for at, x in enumerate(_items(dual.get("xi"), "xi"))]
    if (kind := dual.get("kind", STRONG_DUAL)) not in DUAL_KINDS:
        raise InputError(
            f"The dual's 'kind' is {repr(kind)[:40]}; "
            f"it must be {' or '.join(map(repr, DUAL_KINDS))}."
        )
    moats = enumerate(_items(dual.get("moats", []), "moats"))
    return Dual(xi, mu, kind, [_moat(moat, f"moats[{at}]") for at, moat in moats])


def _moat(moat: Any, place: str) -> Moat:
    if not isinstance(moat, dict):
        raise InputError(f"{place} in the result must be an object.")
    parts, *nodes = (_items(moat.get(key, []), f"{place}.{key}") for key in Moat._fields[2:])
    if any(type(index) is not int for index in (moat.get("demand"), *parts)):
        raise InputError(f"{place} needs its 'demand' and its 'parts' as whole numbers.")
    width = claimed_number(moat.get("width"), f"the width of {place}")
    return Moat(moat["demand"], width, parts, *([str(node) for node in own] for own in nodes))


def _items(items: Any, key: str) -> list[Any]:
    if not isinstance(items, list):
        raise InputError(f"The result's '{key}' must be a list.")
    return items


def _rows(items: Any, key: str, width: int) -> list[Any]:
    for at, row in enumerate(_items(items, key)):
        if not isinstance(row, list) or len(row) != width:
            raise InputError(f"{key}[{at}] in the result must be a list of {width} values.")
    return list(items)
