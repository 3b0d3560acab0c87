"""The course teaches each word and rule, and uses none before it has."""

import json
import re
from functools import cache

import highspy
import pytest

import cover
from cover.algorithms.table import ALGORITHMS
from cover.backend.exhibits import exhibit
from cover.backend.playing import playable
from cover.lp.models import strong_program
from cover.render.lessons.markup import within
from cover.sources.gaps import Chains
from cover.sources.lessons import in_course_order, page_at, read_lessons
from cover.story.terms import GLOSSARY, terms_in
from tests.course.pages import FAULTS, LESSONS, all_blocks, page_of, words_of
from tests.support import TESTS

PLACES = [(lesson.part, page) for lesson in in_course_order(LESSONS) for page in lesson.pages]
PAGES = [page for _, page in PLACES]
PARTS = {part.title: part for part, _ in PLACES}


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
        return "", set()
    if page.show == "prices":
        posed = page.question.posed()
        told = [posed[key] for key in ("sentences", "notes", "words")]
        told += [(weight["overfilled"], weight["stopping"]) for weight in posed["weights"]]
        return " ".join(strings(told)), set()
    if page.question:
        return " ".join(strings(page.question.posed()["notes"])), set()
    if page.show != "run":
        found = exhibit(page)
        titles = [picture["title"] for picture in found.get("pictures", ())]
        return " ".join(strings([titles, found.get("caption")])), set()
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


def taken_with(title):
    """The numbers of the pages of a part, and of those that it needs."""
    return [at for at, (part, _) in enumerate(PLACES) if part.title in (title, *PARTS[title].needs)]


def test_the_course_is_whole_and_in_parts_that_end_with_their_sources():
    assert FAULTS == []
    assert list(PARTS) == [
        "The method",
        "Dual fitting",
        "Moats",
        "Facility location",
        "Multicut",
        "The paper",
    ]
    for part in PARTS.values():
        own = [page for each, page in PLACES if each == part]
        assert (own[-1].title, own[-1].show) == ("Sources", "tables")
        assert [each.name for each in in_course_order(LESSONS) if each.part == part] == [
            *part.lessons
        ]
        assert all(set(PARTS[needed].needs) <= set(part.needs) for needed in part.needs)
        assert {"weak duality", "relaxed form"} <= terms_in(" ".join(map(words_of, own)))


@pytest.mark.parametrize("title", PARTS)
def test_a_part_uses_no_term_before_it_or_one_that_it_needs_has_explained_that(title):
    known, early = set(), {}
    for at in taken_with(title):
        page = PAGES[at]
        assert page.terms <= terms_in(words_of(page)), page.title
        known |= page.terms
        for term in terms_in(f"{words_of(page)} {shown(at)[0]}") - known:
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


@pytest.mark.parametrize(
    ("lesson", "name", "words"),
    [
        ("paper", "3", "no longer holds anything"),
        ("paper", "3", "is now slack"),
        ("paper", "6", "has no share of node b left"),
        ("paper", "10", "takes its bottleneck there into the cut: a–c"),
        ("paper", "7", "For that, f–g moves 0.5 out of d, to node g"),
        ("paper", "penalty", "The penalty is its witness"),
        ("printed-proof", "3", "wins the base case's tie"),
        ("paper", "10", "That replaces c–e"),
        ("vertex-cover", "2", "Node a is full, so it is bought"),
        ("vertex-cover", "4", "no solution costs less than 15"),
        ("set-cover", "4", "Each of its 3 sets collects 20"),
        ("two-pass", "3", "pays once for both legs"),
        ("proof", "3", "= 8: its price is spent twice"),
        ("dominating-set", "9", "so edge a–b joins F"),
        ("dominating-set", "8", "edges c–e and d–f join F"),
    ],
)
def test_a_page_shows_what_it_says(lesson, name, words):
    assert words in shown(PAGES.index(page_of(lesson, name)))[0]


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


def test_every_formula_is_typeset_and_no_markup_is_left_in_the_text():
    formulas = 0
    for page in PAGES:
        assert page.markup, page.title
        assert not re.search(r"[$\\^_]|\*\*|\]\(|:::", words_of(page)), page.title
        formulas += sum(element.tag == "math" for element in within(page.markup))
    assert formulas > 10 * len(PAGES)


def test_every_link_leads_to_a_page():
    links = [
        (attributes["data-lesson"] or lesson.name, attributes["data-page"])
        for lesson in LESSONS
        for page in lesson.pages
        for _, attributes, _ in within(all_blocks(page))
        if "data-page" in attributes
    ]
    assert len(links) > 100
    for link in links:
        page_at(LESSONS, *link)


def test_no_two_pages_in_a_row_show_the_same_frame():
    frames = [(p.snapshot, p.mode, p.show, p.annotations, p.tables, p.edges) for p in PAGES]
    assert [page.title for page, a, b in zip(PAGES[1:], frames, frames[1:]) if a == b] == []
