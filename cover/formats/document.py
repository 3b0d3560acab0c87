"""Cover's own JSON documents: instances, and snapshots, which add an algorithm, step and view."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from cover.algorithms.table import all_traced_choices, offered, usual_choice
from cover.base.errors import InputError
from cover.model.instance import Instance
from cover.model.numbers import INF, Number, spell

FORMAT = "cover-instance"
# An instance is still written as version 1, which every release reads.
INSTANCE_VERSION, VERSION = 1, 2
# Version 1 knew only these algorithms. Any other value of "algorithm" was the user's own data.
_FIRST_CHOICES = "paper", "two-pass"
AUTOMATIC = "automatic"
SAFE_IN_JAVASCRIPT = 2**53


class View(NamedTuple):
    """The point of the picture at the centre of the view, and the zoom in pixels for each unit."""

    x: float
    y: float
    scale: float


@dataclass(frozen=True)
class Snapshot:
    """A moment of a run. Without a view, the player chooses what to show."""

    instance: Instance
    # The step is None for a plain instance.
    step: int | None = None
    view: View | None = None
    # The algorithm is None if the document names no algorithm.
    algorithm: str | None = None

    def __iter__(self) -> Iterator[Any]:
        """Iterate over the first three fields, since users' programs may unpack or index those."""
        return iter((self.instance, self.step, self.view))

    def __getitem__(self, index: int) -> Any:
        return tuple(self)[index]


class SavedMoment(NamedTuple):
    """The fields that a document has besides its instance, as the document's version means them."""

    version: int = VERSION
    step: int | None = None
    view: View | None = None
    algorithm: str | None = None
    # Whether the nodes' positions come from Cover's layout, and not from the user.
    is_laid_out: bool = False


def instance_document(instance: Instance) -> dict[str, Any]:
    instance.require_own_problem()
    nodes = [node._asdict() | {"weight": _json(node.weight)} for node in instance.nodes]
    edges = [
        {"source": source, "target": target, "weight": _json(weight), **_penalty(penalty)}
        for source, target, weight, penalty in instance.listed_edges
    ]
    demands = [
        {"source": source, "target": target, **_penalty(penalty)}
        for source, target, penalty in instance.demands
    ]
    return _present(
        {
            "format": FORMAT,
            "version": INSTANCE_VERSION,
            "title": instance.title or None,
            "problem": instance.problem,
            "plane": instance.plane or None,
            "root": instance.root,
            "nodes": [_present(node) for node in nodes],
            "edges": edges,
            "demands": demands or None,
            "clients": [{"node": c.node, **_penalty(c.penalty)} for c in instance.clients] or None,
        }
    )


def snapshot_document(
    snapshot: Snapshot, layout: Iterable[tuple[float, float]] | None = None
) -> dict[str, Any]:
    """Return the snapshot as JSON data.

    `layout` has the positions that Cover gave the nodes. They are saved for other tools, and
    because the view refers to them.
    """
    instance = snapshot.instance if layout is None else snapshot.instance.with_positions(layout)
    return {
        **instance_document(instance),
        **({} if layout is None else {"layout": AUTOMATIC}),
        "version": VERSION,
        "algorithm": snapshot.algorithm or usual_choice(instance.rules),
        "step": snapshot.step or 0,
        "view": snapshot.view._asdict() if snapshot.view else None,
    }


def document_text(document: dict[str, Any]) -> str:
    """Return the document as JSON text, with a line for each node, edge and demand."""
    encode = json.JSONEncoder(ensure_ascii=False).encode
    lines = [
        f" {encode(key)}: [\n  " + ",\n  ".join(map(encode, value)) + "\n ]"
        if isinstance(value, list) and value
        else f" {encode(key)}: {encode(value)}"
        for key, value in document.items()
    ]
    return "{\n" + ",\n".join(lines) + "\n}\n"


def read_moment(document: dict[str, Any]) -> SavedMoment:
    version, step = document.get("version", INSTANCE_VERSION), document.get("step")
    if step is not None and (type(step) is not int or step < 0):
        raise InputError(f"The step is {repr(step)[:40]}; it must be a whole number from 0.")
    algorithm = document.get("algorithm")
    if version == INSTANCE_VERSION and algorithm not in _FIRST_CHOICES:
        algorithm = None
    if algorithm not in (None, *all_traced_choices()):
        choices = " or ".join(map(repr, offered(all_traced_choices())))
        raise InputError(f"The algorithm is {repr(algorithm)[:40]}; it must be {choices}.")
    is_laid_out = version > INSTANCE_VERSION and document.get("layout") == AUTOMATIC
    return SavedMoment(version, step, _view(document.get("view")), algorithm, is_laid_out)


def _view(view: Any) -> View | None:
    if view is None:
        return None
    try:
        parsed = View(*(float(view[key]) for key in View._fields))
        if all(abs(number) < 1e12 for number in parsed) and parsed.scale > 0:
            return parsed
    except (TypeError, KeyError, ValueError):
        pass
    raise InputError("The view must hold the numbers 'x', 'y' and a positive 'scale'.")


def _json(number: Number) -> int | str:
    return int(number) if number < SAFE_IN_JAVASCRIPT and number == int(number) else spell(number)


def _penalty(penalty: Number) -> dict[str, int | str]:
    return {} if penalty == INF else {"penalty": _json(penalty)}


def _present(entries: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if value is not None}
