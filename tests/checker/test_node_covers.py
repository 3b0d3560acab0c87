"""The judges of vertex cover and set cover, on broken results."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest

import cover
from cover import Dual
from cover.cli import main
from cover.formats.document import instance_document
from tests.support import INF, parsed

SETS = parsed("set A 2: x y\nset B 3: y z\nset C 9: x z\nelement z 4")
RIGHT = cover.Result([], 5, 5, dual=Dual([2, 0, 3], {}), nodes=["A", "B"])


def test_a_right_result_is_confirmed():
    verdict = cover.check(SETS, RIGHT)
    assert (verdict.node_cost, verdict.edge_cost, verdict.optimal) == (5, 0, True)
    assert "f = 2 times" in verdict.confirmed[-1]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"nodes": ["B"], "cost": 3}, "Element x is not covered"),
        ({"nodes": ["A"]}, "given as 5, but it is 6"),
        ({"nodes": ["A", "B", "A"]}, "set A twice"),
        ({"nodes": ["A", "B", "x"]}, "x, which is not a set"),
        ({"nodes": ["Q"]}, "unknown node 'Q'"),
        ({"edges": [("A", "x")]}, "buys only 'nodes'"),
        ({"nodes": ["A", "B", "C"], "cost": 14}, "more than f = 2 times"),
        ({"lower_bound": 6}, "worth only 5"),
        ({"dual": None}, "no dual"),
        ({"dual": Dual([2, 1, 2], {})}, "pays 3 at node A"),
        ({"dual": Dual([2, 0, 5], {})}, "outside the range 0 to 4"),
        ({"dual": Dual([3, -1, 3], {})}, "outside the range"),
        ({"dual": Dual([2, 0, 3.0], {})}, "float"),
        ({"dual": Dual([2, 3], {})}, "2 values of ξ for 3"),
        ({"dual": Dual([2, 0, 3], {}, "two-pass")}, "proves nothing"),
    ],
)
def test_a_broken_result_is_refused(changes, cause):
    with pytest.raises(cover.CheckError, match=cause):
        cover.check(SETS, replace(RIGHT, **changes))


def test_a_vertex_cover_is_held_to_twice_its_bound():
    triangle = cover.load("vertex-cover-triangle")
    result = cover.solve(triangle)
    with pytest.raises(cover.CheckError, match="more than twice"):
        cover.check(triangle, replace(result, nodes=["a", "b", "c"], cost=3))
    with pytest.raises(cover.CheckError, match="Edge b–c is not covered"):
        cover.check(triangle, replace(result, nodes=["a"], cost=1))


@pytest.mark.parametrize("name", ["vertex-cover-penalty", "set-cover-tour"])
def test_verify_reads_what_solve_prints(name, tmp_path, capsys):
    assert main(["solve", name, "--json"]) == 0
    printed, path = json.loads(capsys.readouterr().out), tmp_path / "result.json"
    del printed["edges"]
    for nodes, status in ((printed["nodes"], 0), (printed["nodes"][1:], 1)):
        path.write_text(json.dumps(printed | {"nodes": nodes}))
        assert main(["verify", name, str(path)]) == status


def fitted(*xi):
    return Dual(list(xi), {}, "fitted")


# Here d = 3. The sets A, B and C cost 11, which is exactly H(3) times the bound 6.
HARMONIC = parsed("set A 2: x\nset B 3: y\nset C 6: z\nset D 6: x y z\nset E 1: x\nelement z 7")
THIRDS = [Fraction(1, 3), Fraction(5, 3), 4]
FITTED = cover.Result([], 11, 6, dual=fitted(*THIRDS), nodes=["A", "B", "C"])


def test_a_fitted_dual_may_reach_the_harmonic_factor_exactly():
    assert "H(3) ≈ 1.83 times" in cover.check(HARMONIC, FITTED).confirmed[-1]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"nodes": ["A", "B", "C", "E"], "cost": 12}, r"more than H\(3\)"),
        ({"lower_bound": 6 - Fraction(1, 10**200)}, r"more than H\(3\)"),
        ({"lower_bound": 6 + Fraction(1, 10**200)}, "worth only 6"),
        ({"dual": fitted(1, 3, 6), "lower_bound": 10}, "pays 10 at node D"),
        ({"dual": fitted(Fraction(4, 3), Fraction(2, 3), 4)}, "pays 4/3 at node E"),
        ({"dual": fitted(1, Fraction(-1, 3), Fraction(16, 3))}, r"ξ\(y\) is -1/3, outside"),
        ({"dual": fitted(0, 0, Fraction(22, 3))}, "outside the range 0 to 7"),
        ({"dual": fitted(INF, 0, 0)}, r"ξ\(x\) is ∞, outside"),
        ({"dual": fitted(1, 1, 4.0)}, "float"),
        ({"nodes": ["A", "C"], "cost": 8}, "Element y is not covered"),
    ],
)
def test_a_broken_fitted_result_is_refused(changes, cause):
    with pytest.raises(cover.CheckError, match=cause):
        cover.check(HARMONIC, replace(FITTED, **changes))


def test_fitted_prices_with_an_endless_common_denominator_are_refused():
    dual = fitted(*(Fraction(1, prime**1500) for prime in (5, 7, 11)))
    with pytest.raises(cover.LimitError, match="common denominator"):
        cover.check(HARMONIC, replace(FITTED, dual=dual))


def test_a_fitted_dual_proves_nothing_about_another_problem():
    result = cover.solve("multicut-tour")
    with pytest.raises(cover.CheckError, match="proves nothing"):
        cover.check("multicut-tour", replace(result, dual=replace(result.dual, kind="fitted")))


def test_verify_holds_greedy_to_its_own_factor(tmp_path, capsys):
    """With eight small sets, greedy's cost is above f = 2 times its bound."""
    sets = [f"set S{k} {840 // k}: e{k}" for k in range(1, 9)]
    source, path = tmp_path / "sets.json", tmp_path / "result.json"
    instance = parsed("\n".join([*sets, "set T 841: e1 e2 e3 e4 e5 e6 e7 e8"]))
    source.write_text(json.dumps(instance_document(instance)))
    assert main(["solve", str(source), "--algorithm", "greedy", "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    for kind, status in (("fitted", 0), ("strong", 1)):
        path.write_text(json.dumps(printed | {"dual": printed["dual"] | {"kind": kind}}))
        assert main(["verify", str(source), str(path)]) == status
