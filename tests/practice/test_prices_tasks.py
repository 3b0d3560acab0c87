"""The bundled tasks about prices say what is true, and lessons can show such a task."""

from fractions import Fraction
from itertools import product

import pytest

import cover
from cover.backend.practising import graph_task
from cover.model.numbers import show
from cover.render.lessons.markup import plain_text
from cover.sources.lessons import read_lessons
from cover.sources.tasks import task_named
from tests.priced_cases import answer_of, prices_in

NAMES = [name for name in cover.tasks() if name.startswith("prices-")]
# What each task's texts say about the best sum, the algorithm's sum and the optimum.
CLAIMS = {
    "prices-path": ["at a cost of {optimum}"],
    "prices-beat-pricing": ["b–c to {first}.", "add up to only {own}", "which costs {optimum}"],
    "prices-odd-cycle": ["add up to {best}", "a cover of {optimum} nodes is the cheapest"],
    "prices-set-cover": ["proves the bound {own}", "add up to {best}", "and costs {optimum}"],
    "prices-multicut": ["the price {first}.", "add up to only {own}", "cut costs {optimum}"],
    "prices-facility-location": ["every client the price {first},", "{own}.", "costs {optimum}"],
}


def said(parts):
    return " ".join(map(plain_text, parts))


@pytest.mark.parametrize("name", NAMES)
def test_the_model_answer_passes_and_near_misses_fail(name):
    task = task_named(name)
    best, hair = prices_in(task.question.model_answer()), Fraction(1, 10**9)
    assert cover.mark(name, best)[:2] == (True, sum(best))
    for at, change in product(range(len(best)), (hair, -hair)):
        missed = task.question.assess(answer_of([*best[:at], best[at] + change, *best[at + 1 :]]))
        is_feasible = change < 0 < best[at]
        assert missed[:2] == (False, sum(best) + change if is_feasible else None)
    *first, last = map(show, best)
    listed = f"Every price is {last}" if {*first} == {last} else f"{', '.join(first)} and {last}"
    assert listed in said(task.model.text)
    assert task.lesson and len(task.hints) in (2, 3)


@pytest.mark.parametrize("name", NAMES)
def test_the_texts_have_the_numbers_of_the_run(name):
    task = task_named(name)
    instance, best = task.question.instance, task.question.goal
    run, optimum = cover.solve(instance), cover.solve(instance, algorithm="exact").cost
    numbers = {"best": best, "own": run.lower_bound, "first": run.dual.xi[0], "optimum": optimum}
    for claim in CLAIMS[name]:
        claim = claim.format(**{key: show(number) for key, number in numbers.items()})
        assert claim in f"{said(task.text)} {said(task.model.text)}"
    assert cover.mark(name, list(run.dual.xi))[:2] == (name == "prices-path", run.lower_bound)
    assert best == optimum or best % 1


def test_whole_prices_prove_only_2_on_the_odd_cycle():
    question = task_named("prices-odd-cycle").question
    values = (question.assess(answer_of(prices)).value for prices in product((0, 1), repeat=5))
    assert max(filter(None, values)) == 2


def test_the_open_graph_can_be_a_task():
    task = graph_task("graph/prices", cover.load("vertex-cover-triangle"))
    assert task.question.assess("1/2, 1/2, 1/2").passed


def page_with(folder, tree, keys, markdown="false"):
    (folder / "tree.txt").write_text(tree, encoding="utf-8")
    page = f"[[pages]]\ntitle = 'T'\ntext = 'See [a–b](edge).'\ninstance = 'tree.txt'\n{keys}"
    (folder / "a.toml").write_text(f"title = 'T'\nmarkdown = {markdown}\n{page}", encoding="utf-8")
    lessons, faults = read_lessons(folder)
    return str(faults[0]) if faults else lessons[0].pages[0]


@pytest.mark.parametrize("markdown", ["false", "true"])
@pytest.mark.parametrize(
    ("demands", "goal"), [("a b\na c\nb c", 7), ("a b\nb a\na b", 4), ("a a\nb c", 3), ("c c", 0)]
)
def test_a_page_that_showed_the_programs_now_asks_for_prices(tmp_path, markdown, demands, goal):
    tree = "a b 4\na c 3\n" + "".join(f"demand {pair}\n" for pair in demands.split("\n"))
    page = page_with(tmp_path, tree, "show = 'programs'\ngoal = 'to learn'\nwords = 3", markdown)
    assert (page.show, page.question.goal) == ("prices", goal)
    posed = page.question.posed()
    assert len(posed["demands"]) == len(demands.split("\n"))
    assert "minimise" in plain_text(posed["primal"])


def test_a_page_may_lower_the_goal_but_not_raise_it(tmp_path):
    tree = "a b 4\ndemand a b"
    assert page_with(tmp_path, tree, "show = 'prices'\ngoal = 2.5").question.assess("5/2").passed
    assert "Page 1: Nobody could reach" in page_with(tmp_path, tree, "show = 'prices'\ngoal = 5")
