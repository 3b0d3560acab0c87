"""The forms that make a graph: the random generator, and the remedy for a graph's lack."""

import secrets

from cover.backend import graphs
from cover.backend.forms import Delivery, Dialog, Form, Response, Values
from cover.backend.widgets import Flag, Number, Row, Span, choice
from cover.model.instance import Instance
from cover.model.problems.problem import Problem
from cover.sources.graph_shapes import GRAPHS, PLANE, TREES

_LIGHT_PARTS = 2_000
_SHAPE_TITLES = {
    "random": "Uniform random",
    "preferential": "Preferential attachment",
    "recursive": "Random parent",
    "sparse": "Sparse graph",
    "bipartite": "Bipartite graph",
    "complete": "Complete graph",
    PLANE: "Points in the plane",
}


def generating_dialog(problem: Problem, most: int = 100_000) -> Dialog:
    """Describe the generator's dialog. `most` limits the numbers of nodes and of demands.

    The fields are named after the parameters of `generate`, which receives their values.
    """
    weights = {
        "node": Span(
            "node_weights",
            f"{problem.node_noun.capitalize()} weights",
            problem.node_weights,
            50,
        ),
        "edge": Span("edge_weights", "Edge weights", (1, 9), 50),
    }
    shape = choice("kind", "Shape", _shapes(problem))
    penalties = Span("penalties", "Penalties", (2, 20), 100)
    rows = [
        Row([shape, Number("nodes", "Nodes", 10, 2, most), Number("seed", "Seed", 1, 0, 10**9)]),
        Row([span for kind, span in weights.items() if kind in problem.buys.weighed]),
        Row([penalties, Flag("has_penalties", "Use these penalties, not ∞")]),
    ]
    if problem.has_pairs:
        demands = Number("demands", "Demands", 4, 1, most)
        other = Flag("leaves_only", "Only between leaves")
        if problem.has_terminals:
            other = Flag("has_terminals", "Count terminals instead, and join them all")
        rows.append(Row([demands, other]))
    form = Form(rows, generated, "Generating", _is_light, "Generate the graph")
    return Dialog("Generate", [form])


def _shapes(problem: Problem) -> dict[str, str]:
    kinds = [problem.usual_shape, *(TREES if problem.needs_forest else TREES | GRAPHS)]
    return {kind: _SHAPE_TITLES.get(kind, kind.capitalize()) for kind in kinds}


def generated(problem: str, values: Values) -> Response:
    settings = dict(values)
    if not settings.pop("has_penalties", False):
        settings.pop("penalties", None)
    if settings.pop("has_terminals", False):
        settings["terminals"] = settings.pop("demands")
    return Response([Delivery([graphs.generated_graph(problem=problem, **settings)])])


def _is_light(problem: str, values: Values) -> bool:
    parts = values["nodes"] ** (2 if values["kind"] in ("complete", PLANE) else 1) + values.get(
        "demands", 0
    )
    return bool(parts <= _LIGHT_PARTS)


def remedy_form(lack: graphs.Lack) -> Form:
    fields = [Number("demands", "Demands", lack.demands, 1, 10_000)] if lack.demands else []
    return Form(fields, mended, "Working", lambda graph, _: graphs.is_small(graph), lack.remedy)


def mended(instance: Instance, values: Values) -> Response:
    if "demands" not in values:
        return Response([Delivery([graphs.packed_spanning_tree(instance)])])
    graph = graphs.graph_with_demands(instance, values["demands"], secrets.randbelow(1000))
    return Response([Delivery([graph], is_edit=True)])
