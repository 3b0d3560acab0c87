"""The forms that make a graph: the generator, and the remedy for what one lacks."""

import secrets

from cover.backend import trees
from cover.backend.forms import Delivery, Dialog, Form, Response, Values
from cover.backend.widgets import Flag, Number, Row, Span, choice
from cover.model.instance import Instance
from cover.model.problems import Problem

_LIGHT_PARTS = 2_000


def generating_dialog(problem: Problem, most: int = 100_000) -> Dialog:
    """Fields are named as the arguments of `generate`. `most` bounds the nodes and the demands."""
    shape = choice("kind", "Shape", trees.KIND_TITLES)
    node_weights = Span("node_weights", "Node weights", (0, 9), 50)
    edge_weights = Span("edge_weights", "Edge weights", (1, 9), 50)
    penalties = Span("penalties", "Penalties", (2, 20), 100)
    rows = [
        Row([shape, Number("nodes", "Nodes", 10, 2, most), Number("seed", "Seed", 1, 0, 10**9)]),
        Row([node_weights, edge_weights]),
        Row([penalties, Flag("has_penalties", "Use these penalties, not ∞")]),
    ]
    if problem.has_pairs:
        demands = Number("demands", "Demands", 4, 1, most)
        rows.append(Row([demands, Flag("leaves_only", "Only between leaves")]))
    form = Form(rows, generated, "Generating", _is_light, "Generate the graph")
    return Dialog("Generate", [form])


def generated(problem: str, values: Values) -> Response:
    settings = dict(values)
    if not settings.pop("has_penalties", False):
        settings.pop("penalties", None)
    return Response([Delivery([trees.generated_tree(problem=problem, **settings)])])


def _is_light(problem: str, values: Values) -> bool:
    return bool(values["nodes"] + values.get("demands", 0) <= _LIGHT_PARTS)


def remedy_form(lack: trees.Lack) -> Form:
    fields = [Number("demands", "Demands", lack.demands, 1, 10_000)] if lack.demands else []
    return Form(fields, mended, "Working", lambda graph, _: trees.is_small(graph), lack.remedy)


def mended(instance: Instance, values: Values) -> Response:
    if "demands" not in values:
        return Response([Delivery([trees.spanned_tree(instance)])])
    tree = trees.tree_with_demands(instance, values["demands"], secrets.randbelow(1000))
    return Response([Delivery([tree], is_edit=True)])
