"""The judge of Steiner forest, on broken results."""

import json
import random
from collections import Counter
from dataclasses import replace

import pytest

import cover
from cover import Dual, Moat
from cover.checker import judge_of
from cover.cli import main
from tests.connections import ROWS, finite_forests, loads_of
from tests.support import parsed

GRAPH = parsed("a b 2\nb c 6\na c 9\nc d 9\nb d 9\na d 30\ndemand a c", problem="steiner-forest")
A, AB, C = Moat(0, 2, [], ["a"]), Moat(0, 2, [0], ["b"]), Moat(0, 4, [], ["c"])
RIGHT = cover.Result([("a", "b"), ("b", "c")], 8, 8, dual=Dual([8], {}, "moats", [A, AB, C]))


def with_moats(*moats, xi=None):
    return {"dual": Dual([xi or sum(moat.width for moat in moats)], {}, "moats", moats)}


def test_a_right_result_is_confirmed():
    assert cover.check(GRAPH, RIGHT).optimal


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"edges": [("a", "b")], "cost": 2}, "a–c is not connected"),
        ({"cost": 7}, "given as 7, but it is 8"),
        ({"edges": [("a", "c")], "cost": 9}, "more than"),
        ({"lower_bound": 9}, "worth only 8"),
        ({"dual": Dual([8], {})}, "proves nothing"),
        (with_moats(A, AB, C, xi=9), "its moats come to 8"),
        (with_moats(A, AB, C._replace(width=5)), "pays 7 at edge b–c"),
        (with_moats(A._replace(width=3), AB, C), "pays 3 at edge a–b"),
        (with_moats(A, AB, C._replace(rim_nodes=["d"])), "pays 4 at node d"),
        (with_moats(A, AB._replace(nodes=["b", "c"])), "Moat 1 does not separate"),
        (with_moats(A, AB, C, Moat(0, 1, [], ["d"])), "Moat 3 does not separate"),
        (with_moats(A, AB, C._replace(demand=1)), "does not separate demand 1"),
        (with_moats(A, AB._replace(parts=[2]), C), "no earlier moat"),
        (with_moats(A, AB, C._replace(parts=[0])), "a part already"),
        (with_moats(A, AB, C._replace(nodes=["c", "b"])), "b joins two moats"),
        (with_moats(A, AB, C._replace(nodes=["z"])), "unknown node 'z'"),
        (with_moats(A._replace(width=-1), AB, C), "not negative"),
        (with_moats(A._replace(width=2.0), AB, C, xi=8), "an int or a fraction"),
    ],
)
def test_a_broken_result_is_refused(changes, cause):
    with pytest.raises(cover.CheckError, match=cause):
        cover.check(GRAPH, replace(RIGHT, **changes))


def is_feasible(instance, moats, xi):
    weights = {node.id: node.weight for node in instance.nodes}
    weights |= {edge[:2]: edge.weight for edge in instance.edges}
    try:
        loads = loads_of(instance, moats)
    except AssertionError:
        return False
    fit = all(load <= weights[place] for place, load in loads.items())
    return fit and all(price <= penalty for price, penalty in zip(xi, instance.penalties))


def test_changed_moats_are_judged_as_their_members_would_have_it():
    rng, outcomes = random.Random(1), Counter()
    for instance in (each for row in ROWS for each in finite_forests(row, 200)):
        grown, judge = cover.solve(instance).dual.moats, judge_of(instance)
        for at, moat in enumerate(grown):
            changed = rng.choice(
                [
                    moat._replace(width=moat.width + 1),
                    moat._replace(demand=rng.randrange(len(instance.demands))),
                    moat._replace(rim_nodes=[rng.choice(instance.nodes).id]),
                    moat._replace(parts=moat.parts[1:]),
                ]
            )
            moats = [*grown[:at], changed, *grown[at + 1 :]]
            demands = range(len(instance.demands))
            xi = [sum(moat.width for moat in moats if moat.demand == j) for j in demands]
            outcomes[is_right := is_feasible(instance, moats, xi)] += 1
            if is_right:
                assert judge.dual_value(Dual(xi, {}, "moats", moats)) == sum(xi)
            else:
                with pytest.raises(cover.CheckError):
                    judge.dual_value(Dual(xi, {}, "moats", moats))
    assert min(outcomes[True], outcomes[False]) > 300


@pytest.mark.parametrize("name", ["steiner-forest-tour", "steiner-shared-node"])
def test_verify_reads_what_solve_prints(name, tmp_path, capsys):
    assert main(["solve", name, "--json"]) == 0
    text, path = capsys.readouterr().out, tmp_path / "result.json"
    path.write_text(text)
    assert main(["verify", name, str(path)]) == 0
    printed = json.loads(text)
    printed["dual"]["moats"][0]["width"] = "99"
    path.write_text(json.dumps(printed))
    assert main(["verify", name, str(path)]) == 1
