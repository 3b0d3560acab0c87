"""Answers count as the same exactly if they are isomorphic."""

from dataclasses import replace
from fractions import Fraction
from random import Random

import networkx as nx
import pytest

import cover
from cover.marking.likeness import likeness_notes
from cover.model.problems import PROBLEMS


def disguised(instance, rng, factor=1):
    def shuffled(items):
        return rng.sample(list(items), len(items))

    name = {node.id: f"n{at}" for at, node in enumerate(shuffled(instance.nodes))}
    return cover.Instance(
        shuffled([cover.Node(name[node.id], node.weight * factor) for node in instance.nodes]),
        shuffled([(name[v], name[u], w * factor, p * factor) for u, v, w, p in instance.edges]),
        shuffled([(name[v], name[u], p * factor) for u, v, p in instance.demands]),
        instance.problem,
        clients=shuffled([(name[node], p * factor) for node, p in instance.clients]),
    )


def test_each_small_graph_matches_only_its_own_copy():
    rings = [nx.disjoint_union_all(map(nx.cycle_graph, sizes)) for sizes in [(3, 4, 5), (6, 6)]]
    graphs = [*nx.graph_atlas_g()[1:209], *rings, nx.cycle_graph(12), nx.frucht_graph()]
    rng, answers = Random(1), []
    for at, graph in enumerate(graphs):
        instance = cover.from_networkx(graph, "vertex-cover")
        answers += [(f"a{at}", instance), (f"b{at}", disguised(instance, rng))]
    assert likeness_notes(answers)[::2] == [
        [f"The same instance as b{at}, with the nodes renamed or the parts reordered."]
        for at in range(len(graphs))
    ]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_note_says_how_two_answers_are_alike(problem):
    rng, shape = Random(2), PROBLEMS[problem].usual_shape
    plain = cover.generate(shape, 9, 1, problem=problem, penalties=(1, 30)).without_positions()
    drawn = plain.with_positions((at, 0) for at in range(9))
    first, *others = plain.parts("demand")
    answers = {
        "Al": drawn,
        "Bo": replace(drawn, title="Mine"),
        "Cy": plain,
        "Di": disguised(plain, rng),
        "Ed": disguised(plain, rng, Fraction(2, 3)),
        "Flo": plain.with_parts("demand", [first._replace(penalty=first.penalty + 1), *others]),
        "Gus": None,
    }
    notes = likeness_notes([*answers.items(), ("Flo", answers["Flo"])])
    starts = "drawing as Bo,", "instance as Cy.", "as Di, with the nodes", "as Ed, with all weights"
    assert all(start in note for start, note in zip(starts, notes[0], strict=True))
    assert notes[-3:] == [[], [], []]
