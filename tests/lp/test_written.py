"""An instance's LP is written out truly, and its derived dual has the same optimal value."""

import re
from collections import Counter
from dataclasses import replace
from itertools import combinations

import pytest

import cover
from cover import Client, Demand, Edge, Instance, Node
from cover.lp.cheapest import cheapest_solution
from cover.lp.simplex import Inequality, maximise, value_at
from cover.lp.written import WrittenProgram
from cover.model.problems.words import Words, read_words
from cover.render.lessons.markup import plain_text, within
from cover.render.lessons.written_programs import dual_lines, primal_lines, program_table
from tests import edge_cover
from tests.support import INF, awkward_instance
from tests.written_cases import (
    PROGRAMS,
    highs_maximum,
    optimum_of,
    random_inequalities,
    written_programs,
)

each_kind = pytest.mark.parametrize("kind", PROGRAMS)
SITES = Instance(
    [Node("F", 3), Node("G", 0), Node("H", INF), Node("c"), Node("d")],
    [Edge("F", "c", 1), Edge("G", "c", 0), Edge("F", "d", "1/3"), Edge("H", "d", 1)],
    problem="facility-location",
    clients=[Client("d"), Client("c", 7)],
)


def texts(lines):
    return [plain_text(line["formula"]) for line in lines]


def assert_values_agree(program):
    rows, columns = program.rows, program.columns
    primal = [Inequality(row.terms, row.least).flipped() for row in rows]
    primal += [({at: -1}, 0) for at in range(len(columns))]
    costs = {at: -column.cost for at, column in enumerate(columns)}
    bounds = cover.bounds(program.instance)
    assert program.value == (bounds.strong_lp if program.is_strong else bounds.natural_lp).value
    value = pytest.approx(float(program.value))
    assert -highs_maximum(costs, primal, len(columns)) == value
    assert highs_maximum(program.dual_objective, program.dual_constraints, len(rows)) == value


@each_kind
def test_the_dual_has_the_value_of_the_primal_and_of_bounds(kind):
    for program in written_programs(kind):
        assert_values_agree(program)


def test_a_seventh_problem_follows_from_its_class():
    nodes, edges = list(map(Node, "abc")), [Edge(*pair, 3) for pair in combinations("abc", 2)]
    with edge_cover.installed():
        program = WrittenProgram(Instance(nodes, edges, problem="edge-cover", clients=list("abc")))
        assert_values_agree(program)
    assert texts(dual_lines(program))[1:4] == ["y1+y2≤3", "y1+y3≤3", "y2+y3≤3"]


@each_kind
def test_the_cheapest_solution_is_that_of_brute_force(kind):
    for program in written_programs(kind):
        cost, items, unmet = cheapest_solution(program)
        covering = program.covering
        owed = sum(covering.penalties[demand] for demand in unmet)
        assert cost == optimum_of(program.instance) == covering.cost(items)
        assert cost == covering.buys.cost(program.instance, items) + owed


def test_the_exact_simplex_agrees_with_highs():
    seen = Counter()
    for seed in range(400):
        objective, rows, count = random_inequalities(seed)
        rows = [Inequality(*row) for row in rows]
        found, expected = maximise(objective, rows, count), highs_maximum(objective, rows, count)
        seen[expected if expected in (None, INF) else "optimal"] += 1
        if expected is None:
            assert found is None
            continue
        assert all(row.holds(found.point) for row in rows)
        if expected == INF:
            assert value_at(objective, found.ray) > 0
            assert all(value_at(row.terms, found.ray) <= 0 for row in rows)
        else:
            assert not found.ray
            assert float(value_at(objective, found.point)) == pytest.approx(expected)
    assert min(seen[None], seen[INF], seen["optimal"]) > 50


def test_clients_come_first_and_free_or_infinite_sites_have_no_rows():
    program = WrittenProgram(SITES)
    assert texts(primal_lines(program)) == [
        "x(F–c)+0x(G–c)+13x(F–d)+3x(F)+7z(c)",
        "x(F–d)≥1",
        "x(F–c)+x(G–c)+z(c)≥1",
        "x(F)−x(F–c)≥0",
        "x(F)−x(F–d)≥0",
        "x,z≥0",
    ]
    assert [(row.description, row.places) for row in program.rows[1:3]] == [
        ("client c", ("demand1",)),
        ("the use of site F by edge F–c", ("node0", "edge0")),
    ]
    assert texts(dual_lines(program))[1:6] == ["y2−y3≤1", "y2≤0", "y1−y4≤13", "y3+y4≤3", "y2≤7"]


def test_a_path_is_written_by_cuts():
    edges = [Edge("s", "a", 2), Edge("a", "t", 3), Edge("s", "t", 6)]
    path = Instance(list(map(Node, "sat")), edges, [Demand("s", "t")], "steiner-forest")
    lines = primal_lines(WrittenProgram(path))[1:-1]
    assert texts(lines) == ["x(s–a)+x(s–t)≥1", "x(a–t)+x(s–t)≥1"]
    assert lines[1]["description"] == "the set {s, a}, which separates demand s–t"
    assert lines[1]["place"] == "node0 node1 edge1 edge2"


def test_repeated_demands_have_their_own_rows_and_penalties():
    demands = [Demand("a", "b", 1), Demand("a", "a", 2), Demand("a", "b", 3)]
    instance = Instance([Node("a"), Node("b")], [Edge("a", "b")], demands, "multicut")
    assert texts(primal_lines(WrittenProgram(instance)))[1:4] == [
        "x(a–b)+z(a–b)≥1",
        "z(a–a)≥1",
        "x(a–b)+z(a–b (no. 2))≥1",
    ]


def test_only_the_dual_has_a_variable_y_and_names_stay_text():
    program = WrittenProgram(awkward_instance(), is_strong=True)
    assert {column.letter for column in program.columns} == {"x", "q", "z"}
    for lines in (primal_lines(program), dual_lines(program)):
        parts = list(within([program_table(lines)]))
        assert "</script><b>–=1+1" in [part.children[0] for part in parts if part.tag == "mtext"]
        places = " ".join(part.attributes.get("data-place", "") for part in parts).split()
        assert places and all(re.fullmatch(r"(node|edge|demand)\d", place) for place in places)


def _set_cover(sets, elements, size):
    edges = [Edge((e + at) % sets, f"e{e}") for e in range(elements) for at in range(size)]
    clients = [f"e{e}" for e in range(elements)]
    nodes = [Node(at, 1) for at in range(sets)] + list(map(Node, clients))
    return Instance(nodes, edges, problem="set-cover", clients=clients)


@pytest.mark.parametrize(
    ("instance", "message"),
    [
        (cover.generate("path", 126, problem="eds"), "250 nodes, edges and demands"),
        (cover.generate("path", 60, problem="steiner-forest"), "a row for each cut.* 30 rows"),
        (_set_cover(3, 31, 1), "30 rows"),
        (_set_cover(25, 25, 1), "24 variables"),
        (_set_cover(10, 16, 10), "150 terms"),
        (replace(SITES, clients=[Client("d", 10**12), "c"]), "12 digits"),
        (Instance([Node("a")], []), "no rows"),
    ],
)
def test_a_program_that_cannot_be_written_out_is_refused(instance, message):
    with pytest.raises(cover.InputError, match=message):
        WrittenProgram(instance)


def test_only_some_problems_have_a_strong_lp():
    for instance in (SITES, cover.load("steiner-shortest-path")):
        with pytest.raises(cover.InputError, match="no strong LP"):
            WrittenProgram(instance, is_strong=True)


def test_a_task_may_give_some_words_of_its_own():
    words = read_words({"demand": " interval ", "met": "stabbed"})
    assert words.completed(cover.load("set-cover-tour").rules) == Words(
        "interval", "set", "stabbed", "cover"
    )
    with pytest.raises(cover.InputError, match="unknown key 'verb'"):
        read_words({"verb": "hit"})
    for table in ("point", {"item": 3}, {"item": " "}, {"item": "a\nb"}, {"item": "p" * 41}):
        with pytest.raises(cover.InputError, match="must be"):
            read_words(table)
