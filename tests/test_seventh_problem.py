"""General code solves, checks, traces and exports a problem that only the tests define."""

import json
import random
from dataclasses import replace
from itertools import combinations

import pytest

import cover
from cover import Client, Edge, Instance, Node
from cover.cli import main
from cover.exports.catalogue import FORMATS
from cover.render.player.payload import player_payload
from tests import edge_cover
from tests.support import INF, subsets


@pytest.fixture(autouse=True)
def seventh_problem():
    with edge_cover.installed():
        yield


def instance_of(edges, penalties=()):
    names = sorted({end for edge in edges for end in edge[:2]} | set(penalties))
    clients = [Client(name, dict(penalties).get(name, INF)) for name in names]
    edges = [Edge(*edge) for edge in edges]
    return Instance(list(map(Node, names)), edges, problem="edge-cover", clients=clients)


def kite():
    edges = [("a", "b", 3), ("b", "c", 2), ("a", "c", 4), ("c", "d", 5), ("d", "e", 9)]
    return instance_of(edges, {"e": 1})


def least_cost(instance):
    def cost(edges):
        covered = {end for edge in edges for end in edge[:2]}
        owed = sum(client.penalty for client in instance.clients if client.node not in covered)
        return owed + sum(edge.weight for edge in edges)

    return min(map(cost, subsets(instance.edges)))


@pytest.mark.parametrize("seed", range(12))
def test_the_algorithm_the_integer_program_and_the_lp_agree_with_brute_force(seed):
    rng = random.Random(seed)
    edges = [(*ends, rng.randint(1, 9)) for ends in rng.sample([*combinations("abcdef", 2)], 8)]
    instance = instance_of(edges, {name: rng.randint(1, 6) for name in rng.sample("abcdef", 2)})
    optimum, result, found = least_cost(instance), cover.solve(instance), cover.bounds(instance)
    assert result.lower_bound <= found.natural_lp.value <= optimum <= result.cost
    assert cover.solve(instance, algorithm="exact").cost == found.optimum.value == optimum


def test_the_checker_confirms_a_result_and_refuses_broken_ones():
    result = cover.solve(kite())
    confirmed = cover.check(kite(), result).confirmed
    assert confirmed[0] == "Every node is covered or paid for, and the cost is 11."
    with pytest.raises(cover.CheckError, match="Node a is not covered"):
        cover.check(kite(), replace(result, edges=result.edges[1:]))
    with pytest.raises(cover.CheckError, match="a–b"):
        cover.check(kite(), replace(result, dual=cover.Dual([3, 1, 0, 0, 0], {})))


def test_an_instance_without_a_solution_is_refused_in_the_problems_own_words():
    with pytest.raises(cover.InfeasibleError, match=r"node z .* it has no edge\. Add one"):
        cover.solve(instance_of([("a", "b", 1)], {"z": INF}))


def test_the_player_gets_the_steps_the_questions_and_the_game():
    run = cover.trace(kite())
    payload = json.loads(json.dumps(player_payload(run, run.board)))
    steps, game = payload["board"]["steps"], payload["game"]
    assert steps[1]["sentence"] == "Node a raises its price to 1.5."
    assert steps[1]["questions"][0]["prompt"] == "What is the next price?"
    assert (steps[-1]["cost"], steps[-1]["dual"]) == ("11", "Σξ = 6")
    assert game["goal"].startswith("Pick edges so that every node has a picked edge, or leave")
    assert game["demands"][0]["edges"] == [0, 2]


@pytest.mark.slow
def test_every_format_is_exported():
    run = cover.trace(kite())
    signs = {
        **{"json": b'"edge-cover"', "html": b"Edge cover", "svg": b"The cost is 11"},
        **{"png": b"PNG", "tex": b"tikzpicture", "gif": b"GIF89a", "pdf": b"%PDF"},
        **{"csv": b"Node a raises its price to 1.5.", "graphml": b"<graphml", "lp": b"Minimize"},
    }
    assert [name for name in FORMATS if signs[name] not in run.to_bytes(name)] == []
    assert len(run.to_pyvis().edges) == 5


def test_a_snapshot_a_link_and_a_command_open_it_again(tmp_path, capsys):
    run = cover.trace(kite())
    run.export(path := tmp_path / "kite.json", 2)
    for saved in (cover.load_snapshot(path), cover.load_snapshot(run.link(2))):
        assert (saved.instance, saved.step, saved.algorithm) == (kite(), 2, "edge-pricing")
    assert main(["solve", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["cost"] == "11"
