"""What the editor is told about its drawing."""

from typing import Any

from cover.base.errors import CoverError
from cover.engine.solve import solve_and_check
from cover.model.forest import Forest
from cover.model.instance import Instance
from cover.model.numbers import show
from cover.render.layout.editor import editor_positions

TIME_LIMIT = 10.0


def refusal(error: Exception | str) -> dict[str, Any]:
    return {"edges": [], "text": str(error), "isError": True}


def drawing_answer(instance: Instance, algorithm: str) -> dict[str, Any]:
    return {**_solution(Forest(instance), algorithm), "positions": editor_positions(instance)}


def _solution(forest: Forest, algorithm: str) -> dict[str, Any]:
    try:
        result, verdict = solve_and_check(forest, algorithm, TIME_LIMIT)
    except CoverError as error:
        return refusal(error)
    parts = map(show, (verdict.edge_cost, verdict.node_cost, verdict.penalty_cost))
    text = f"Cost {show(result.cost)}: edges {{}}, nodes {{}}, penalties {{}}.".format(*parts)
    if forest.closing_edges:
        text += " The graph has a cycle, so the method is approximate."
    text += (
        " Optimal, and checked."
        if verdict.optimal
        else f" Checked lower bound: {show(result.lower_bound)}."
    )
    return {"edges": result.edges, "text": text, "isError": False}
