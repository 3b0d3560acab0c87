"""Derive the record of an algorithm's *unpruned* variant, which leaves out the clean-up.

The variant has a choice of its own, such as "pricing-unpruned". So one name still identifies a run,
in addresses, snapshots and caches.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from cover.algorithms.record import Algorithm
from cover.algorithms.solving import Observer
from cover.model.result import Result
from cover.model.rooted_graph import RootedGraph
from cover.story.unpruned import UnprunedNarrator

SUFFIX = "-unpruned"


def unpruned(
    algorithm: Algorithm,
    solver: Callable[..., Result],
    narrator: type[UnprunedNarrator],
    **story_parts: Any,
) -> Algorithm:
    """Return the variant that calls `solver` with `prune=False`.

    The narrator and the `story_parts` replace those of the algorithm's story. The key stays the
    same, so that a lesson which teaches a kind of step teaches it for both.
    """

    def solve(graph: RootedGraph, time_limit: float, observe: Observer) -> Result:
        result = solver(graph, time_limit, observe, prune=False)
        return replace(result, route=f"{result.route}, without {narrator.LEFT_OUT}", pruned=False)

    assert algorithm.story
    return replace(
        algorithm,
        choice=algorithm.choice + SUFFIX,
        solve=solve,
        story=algorithm.story._replace(narrator=narrator, **story_parts),
        improve=None,
        fallback=None,
        left_out=narrator.LEFT_OUT,
    )
