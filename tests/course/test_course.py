"""The course teaches each word and rule, and uses none before it has."""

import json
from functools import cache

import highspy
import pytest

import cover
from cover.algorithms.table import ALGORITHMS
from cover.backend.exhibits import exhibit
from cover.backend.playing import playable
from cover.lp.models import strong_program
from cover.sources.gaps import Chains
from cover.sources.lessons import in_course_order, page_at, read_lessons
from cover.story.terms import GLOSSARY, terms_in
from tests.support import TESTS

LESSONS, FAULTS = read_lessons()
PLACES = [(lesson.part, page) for lesson in in_course_order(LESSONS) for page in lesson.pages]
PAGES = [page for _, page in PLACES]
PARTS = {part.title: part for part, _ in PLACES}
RETITLED = {
    "3. Spent at most twice": "6. Spent at most twice",
    "Why it is optimal": "4. So it is optimal",
}


def strings(data):
    if isinstance(data, dict | list | tuple):
        for part in data.values() if isinstance(data, dict) else data:
            yield from strings(part)
    elif isinstance(data, str):
        yield data


@cache
def shown(number):
    """All the words that a page can show beside its text, and the rules of its steps."""
    page = PAGES[number]
    instance = page.snapshot.instance
    if page.show in ("tables", "printed"):
        return " ".join(strings(page.tables)), set()
    if page.show != "run":
        found = exhibit(page.show, instance)
        programs = found.get("programs", {})
        titles = [picture["title"] for picture in found.get("pictures", ())]
        told = [
            (s["sentence"], s["rooms"], s["stops"]) for s in programs.get("states", {}).values()
        ]
        return " ".join(strings([titles, found.get("caption"), told])), set()
    run = cover.trace(instance, algorithm=page.snapshot.algorithm)
    board = json.loads(playable(instance, page.snapshot.algorithm, "", page.untaught).payload)[
        "board"
    ]
    assert max(page.snapshot.step, page.untaught.last or 0) < len(board["steps"])
    words = [board["chapters"], board["verdict"]["rivals"]] if len(board["steps"]) > 1 else []
    for step in board["steps"]:
        words += [
            step["sentence"],
            [board["legend"]["entries"][at]["words"] for at in step["legend"]],
        ]
        words += [[q["prompt"], q["explanation"], q["options"]] for q in step["questions"]]
        for close_up in filter(None, (step["closeUp"], step["asking"])):
            words += [close_up["remark"], [block["heading"] for block in close_up["blocks"]]]
            words += [row["note"] for block in close_up["blocks"] for row in block["rows"]]
    keys = [next(a.key for a in ALGORITHMS if a.story is story) for story in run.stories]
    steps = run.steps[: len(board["steps"])] if len(board["steps"]) > 1 else []
    return " ".join(strings(words)), {(keys[step.chapter], step.kind) for step in steps}


def text_of(page):
    return " ".join([page.title, *page.paragraphs])


def taken_with(title):
    """The numbers of the pages of a part, and of those that it needs."""
    return [at for at, (part, _) in enumerate(PLACES) if part.title in (title, *PARTS[title].needs)]


def test_the_course_is_whole_and_in_short_parts_that_end_with_their_sources():
    assert FAULTS == []
    assert list(PARTS) == ["The method", "Moats", "Facility location", "Multicut", "The paper"]
    assert [page.title for page in PAGES if len(text_of(page).split()) >= 90] == []
    for part in PARTS.values():
        own = [page for each, page in PLACES if each == part]
        assert sum(len(text_of(page).split()) for page in own) < 3400
        assert (own[-1].title, own[-1].show) == ("Sources", "tables")
        assert [each.name for each in in_course_order(LESSONS) if each.part == part] == [
            *part.lessons
        ]
        assert all(set(PARTS[needed].needs) <= set(part.needs) for needed in part.needs)
        assert {"weak duality", "relaxed form"} <= terms_in(" ".join(map(text_of, own)))


@pytest.mark.parametrize("title", PARTS)
def test_a_part_uses_no_term_before_it_or_one_that_it_needs_has_explained_that(title):
    known, early = set(), {}
    for at in taken_with(title):
        page = PAGES[at]
        assert page.terms <= terms_in(text_of(page)), page.title
        known |= page.terms
        for term in terms_in(f"{text_of(page)} {shown(at)[0]}") - known:
            early.setdefault(term, page.title)
    assert early == {}


def test_every_term_is_explained():
    assert {term for page in PAGES for term in page.terms} == GLOSSARY.keys()


@pytest.mark.parametrize(
    "rule",
    [(a.key, kind) for a in ALGORITHMS if a.story for kind in a.story.narrator.PSEUDOCODE],
    ids=": ".join,
)
def test_a_kind_of_step_occurs_from_the_page_that_explains_it_and_on_none_before(rule):
    (first,) = (at for at, page in enumerate(PAGES) if rule in page.rules)
    assert min(at for at in range(len(PAGES)) if rule in shown(at)[1]) == first


def test_every_released_address_of_a_page_leads_to_that_page():
    released = json.loads((TESTS / "samples/v2/lesson-pages.json").read_text(encoding="utf-8"))
    assert sum(map(len, released.values())) == 53
    for number, (name, pages) in enumerate(released.items(), 1):
        for at, (title, instance, step) in enumerate(pages, 1):
            for lesson in (name, str(number)):
                _, page = page_at(LESSONS, lesson, str(at))
                assert page.title == RETITLED.get(title, title)
                assert [list(page.snapshot.instance.edge_names), page.snapshot.step] == [
                    instance,
                    step,
                ]


@pytest.mark.parametrize(
    ("title", "words"),
    [
        ("Slack", "no longer holds anything"),
        ("Slack", "is now slack"),
        ("A share runs out", "has no share of node b left"),
        ("Deleting, part 2", "takes its bottleneck there into the cut: a–c"),
        ("A chain", "For that, f–g moves 0.5 out of d, to node g"),
        ("A penalty as the witness", "The penalty is its witness"),
        ("A tie in Case B", "wins the base case's tie"),
        ("Deleting, part 2", "That replaces c–e"),
        ("Edges offer prices", "Node a is full, so it is bought"),
        ("2. Spent at most twice", "no solution costs less than 15"),
        ("2. Spent at most f times", "Each of its 3 sets collects 20"),
        ("The top pays once", "pays once for both legs"),
        ("6. Spent at most twice", "= 8: its price is spent twice"),
        ("When e₀ is added", "so edge a–b joins F"),
        ("Edges that never filled", "edges c–e and d–f join F"),
    ],
)
def test_a_page_shows_what_it_says(title, words):
    assert words in shown(next(at for at, page in enumerate(PAGES) if page.title == title))[0]


def test_a_lesson_in_the_first_format_loads_and_hides_nothing(tmp_path):
    (tmp_path / "1-old.toml").write_bytes((TESTS / "samples/v1/lesson.toml").read_bytes())
    (tmp_path / "2-new.toml").write_text(
        'title = "T"\n[[pages]]\ntitle = "T"\ntext = "ξ"\ninstance = "eds-tour"\nteaches = ["ξ"]',
        encoding="utf-8",
    )
    (old, _), faults = read_lessons(tmp_path)
    assert (faults, [page.snapshot.step for page in old.pages]) == ([], [0, 2, 0])
    assert not any(any(page.untaught) for page in old.pages)


@pytest.mark.parametrize(("n", "m"), [(2, 2), (3, 2), (2, 4), (4, 3)])
def test_the_gap_family_has_its_optimum_and_its_fractions_are_feasible(n, m):
    family = Chains(n, m)
    instance, fractions = family.instance(), family.fractions()
    assert cover.solve(instance, algorithm="exact").cost == family.optimum
    program, highs = (
        strong_program(instance.rules.covering(instance, presolve=False)),
        highspy.Highs(),
    )
    highs.silent()
    columns = [
        highs.addVariable(*[float(fractions[name])] * 2, float(cost))
        if name in fractions
        else highs.addVariable()
        for name, cost in zip(program.columns, program.costs)
    ]
    for plus, minus, least in program.rows.values():
        highs.addConstr(sum(columns[c] for c in plus) - sum(columns[c] for c in minus) >= least)
    highs.run()
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    assert highs.getInfo().objective_function_value == pytest.approx(float(family.fractional_cost))


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ("tables = [{title = 'A', rows = ['ab']}]", "Page 1 needs a 'title' for each table"),
        ("tables = [{rows = []}]", "Page 1 needs a 'title' for each table"),
        ("tables = 3", "Page 1 needs a 'title' for each table"),
        ("instance = 'eds-tour'\nedges = ['x–y']", "needs its 'edges' as a list out of a–b"),
        ("instance = 'eds-tour'\nname = '1'", "Two pages have the same name"),
    ],
)
def test_a_faulty_table_name_or_edge_is_named(tmp_path, lines, cause):
    page = "[[pages]]\ntitle = 'T'\ntext = 'T'\n"
    text = f"title = 'T'\n{page}{lines}\n{page}instance = 'eds-tour'"
    (tmp_path / "a.toml").write_text(text, encoding="utf-8")
    (fault,) = read_lessons(tmp_path)[1]
    assert cause in str(fault)
