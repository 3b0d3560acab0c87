"""Prices are read as people write them, and are marked as the checker and HiGHS would."""

import random
from dataclasses import replace
from fractions import Fraction

import pytest

import cover
from cover import Client, Demand, Edge, Instance, Node
from cover.checker import JUDGES
from cover.model.result import Dual
from cover.practice.prices import PricesQuestion
from cover.sources.written_questions import read_written
from tests import facilities
from tests.priced_cases import KINDS, answer_of, prices_in, questions, tried_prices
from tests.support import INF, parsed

each_kind = pytest.mark.parametrize("kind", KINDS)
TRIANGLE = Instance(
    [Node("a", 4), Node("b", 3), Node("c", 5)],
    [Edge("a", "b"), Edge("b", "c"), Edge("a", "c", penalty=3)],
    problem="vertex-cover",
)


def checked_value(instance, prices, kind):
    """Return the bound that the checker accepts, with the least shares for sites, or else None."""
    shares = {}
    if instance.problem == facilities.PROBLEM:
        for j, edges in enumerate(facilities.costs_of(instance)[1].values()):
            shares |= {(site, j): prices[j] - w for site, w in edges.items() if prices[j] > w}
    try:
        return JUDGES[instance.problem](instance).dual_value(Dual(prices, shares, kind))
    except cover.CheckError:
        return None


@each_kind
def test_prices_have_the_value_that_the_checker_gives_them(kind):
    outcomes = set()
    for seed, question in enumerate(questions(kind)):
        dual_kind = cover.solve(question.instance).dual.kind
        for prices in tried_prices(question, seed):
            passed, value, _ = question.assess(answer_of(prices))
            assert value == checked_value(question.instance, prices, dual_kind), (seed, prices)
            assert passed == (value == question.goal)
            outcomes.add((passed, value is None))
    assert len(outcomes) == 3


@each_kind
def test_the_model_answer_reaches_the_value_that_highs_finds(kind):
    for question in questions(kind):
        best = cover.bounds(question.instance).natural_lp.value
        assert question.assess(question.model_answer())[:2] == (True, best)


def test_the_model_answer_is_whole_where_the_simplex_method_finds_halves():
    sets = {"abe": 3, "bc": 2, "acd": 2, "bd": 1}
    nodes = [*(Node(*own) for own in sets.items()), *map(Node, "abcde")]
    edges = [Edge(name, element) for name in sets for element in name]
    instance = Instance(nodes, edges, problem="set-cover", clients=list(map(Client, "abcde")))
    assert {price.denominator for price in prices_in(PricesQuestion(instance).model_answer())} == {
        1
    }


@pytest.mark.parametrize(
    "answer",
    [
        *("1, 1/2, 2.5", "1,1/2,2.5", "1 0.5 5/2", "[1, 0.5, 2.5]", "(1; 1 / 2; 2.5;)"),
        *("\ufeff1\r\n.5\r\n2.50\r\n", '["1", "1/2", "5/2"]', "1\t5e-1\t+2.5", "1,\n1/2,\n5/2,\n"),
        *("1; 0,5; 2,5", "1 0,5 2,5", "1\n0,5\n2,5\n"),
    ],
)
def test_every_spelling_gives_the_same_prices(answer):
    assert PricesQuestion(TRIANGLE).response(answer)["prices"] == ["1", "0.5", "2.5"]


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ("", "The number of prices is 0, but it must be 3"),
        ("1, 2", "in this order: edge a–b, edge b–c, edge a–c"),
        ("1, 0, 0, 0", "The number of prices is 4"),
        ("1,0,5,2", "The number of prices is 4"),
        ("0,5, 1", "In '0,5', a comma could be part of a price"),
        ("0,5, 1, 1", "a comma could be"),
        ("0,5 1", "a comma could be"),
        ("1,05,1", "a comma could be"),
        ("1,000; 1; 1", "a comma could be"),
        ("1, −1, 1", "The price of edge b–c is -1, but it cannot be negative"),
        ("1, inf, 1", "the price of edge b–c is ∞"),
        ("1, 1/0, 1", "which is not a number"),
        ("1½, 1, 1", "'1½' is not a number"),
        ("y1 = 1", "'y1' is not a number"),
        ("1, 1, 1e999999999", "past the limit"),
        (f"1, 1, 0.{'1' * 40}", "past the limit of 40 characters"),
        ("1 " * 3000, "past the limit of 5,000 characters"),
        ("2, 4/3, 9", "Node a is overfilled: it collects 11, but its weight is 4."),
        ("2, 4/3, 0", "Node b is overfilled: it collects 10/3, but its weight is 3."),
        ("0, 0, 3.5", "The penalty of edge a–c is 3, and the price 3.5 is above that."),
    ],
)
def test_a_faulty_answer_has_no_value_and_its_cause_is_named(answer, cause):
    passed, value, message = PricesQuestion(TRIANGLE).assess(answer)
    assert (passed, value) == (False, None)
    assert cause in message


def test_no_text_ends_in_a_traceback():
    rng, question = random.Random(1), PricesQuestion(TRIANGLE)
    for _ in range(3000):
        answer = "".join(rng.choices("0011235,,,  ./;-e\n[]∞٣²\0", k=rng.randint(0, 12)))
        assert question.assess(answer).message


@pytest.mark.parametrize(
    ("answer", "passed", "ending"),
    [
        ("1, 1, 1", False, "no cover costs less than 3. The goal is 5."),
        ("3, 0, 1", False, "lower one and then raise others."),
        ("2, 1, 2", True, "That reaches the goal."),
        ("1, 2, 3", True, "no prices can prove more."),
    ],
)
def test_a_lower_goal_is_passed_by_any_sum_from_there_on(answer, passed, ending):
    marked = read_written("prices", {"goal": 5}, TRIANGLE).assess(answer)
    assert (marked.passed, marked.value) == (passed, sum(prices_in(answer)))
    assert marked.message.endswith(ending)


def test_messages_use_the_words_of_the_instance_and_of_the_task():
    edges = [Edge("A", "c", 2), Edge("B", "c", INF)]
    nodes = [Node("A", Fraction(1, 2)), Node("B", 0), Node("c")]
    sites = Instance(nodes, edges, problem="facility-location", clients=[Client("c")])
    assert PricesQuestion(sites).assess("2,5").passed
    assert "Site A is overfilled: it collects 1," in PricesQuestion(sites).assess("3").message
    forest = parsed("a b 2\nc d 2\ndemand a b\ndemand a c")
    assert "Demand a–c has the price 1, but" in PricesQuestion(forest).assess("1 1").message
    told = read_written("prices", {"words": {"item": "guard"}}, TRIANGLE)
    assert "Guard a is overfilled" in told.assess("9 0 0").message


PATH = parsed("a b 2\ndemand a b")


@pytest.mark.parametrize(
    ("instance", "keys", "cause"),
    [
        (cover.load("steiner-forest-tour"), {}, "a variable for each cut"),
        (cover.load("eds-tour"), {}, "both a demand with a price and a weight"),
        (cover.load("multicut-tour"), {}, "it has node weights"),
        (cover.generate("star", 41, 1, problem="vertex-cover"), {}, "limit of 80"),
        (replace(PATH, demands=PATH.demands * 21), {}, "limit of 20 demands"),
        (replace(PATH, demands=[]), {}, "no demand"),
        (replace(PATH, demands=[Demand("a", "a")]), {}, "No solution has finite cost"),
        (replace(PATH, edges=[Edge("a", "b", 10**12)]), {}, "limit of 12 digits"),
        (TRIANGLE, {"goal": "6.01"}, "the goal 6.01, because the best prices add up to 6"),
        (TRIANGLE, {"goal": "inf"}, "Nobody could reach"),
        (TRIANGLE, {"goal": 0}, "must be above 0"),
        (TRIANGLE, {"goal": True}, "not a number"),
    ],
)
def test_a_task_that_cannot_be_set_is_refused_with_the_reason(instance, keys, cause):
    with pytest.raises(cover.InputError, match=cause):
        read_written("prices", keys, instance)
