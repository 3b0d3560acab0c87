"""A lecturer's lesson in Markdown with TeX."""

import random
import re

import pytest

import cover
from cover.backend.exhibits import exhibit
from cover.render.lessons.markup import plain_text, within
from cover.render.lessons.shrinking import shrunk_forest
from cover.render.player.storyboard import Storyboard
from cover.sources.lessons import read_lessons
from tests.support import TESTS

TAGS = re.compile(r"p|strong|em|a|code|pre|span|math|mrow|mstyle|mspace|mi|mn|mo|mtext")
SCRIPTS = [
    "<script>alert(1)</script>",
    "<img src=x onerror=alert(1)>",
    "[x](javascript:alert(1))",
    "[x](JaVaScRiPt&#58;alert(1))",
    "[x](data:text/html,<script>alert(1)</script>)",
    "<javascript:alert(1)>",
    '[x](https://example.org "a\\" onclick=\\"alert(1)")',
    r"$\text{</mtext><script>alert(1)</script>}$",
    r"$\href{javascript:alert(1)}{x}$",
    r"$\style{background:url(x)}{x} \class{y}{z}$",
    r"$\color{red;background:url(x)}{x}$",
    "```js onclick=alert(1)\n<script>\n```",
]


@pytest.fixture
def read(tmp_path):
    """Return a function from a page's text to the page, or to the fault's message."""

    def read(text, keys="", instance="multicut-relax", quotes="'" * 3, head="markdown = true"):
        page = f"title = 'T'\ninstance = '{instance}'\n{keys}\ntext = {quotes}\n{text}\n{quotes}"
        (tmp_path / "a.toml").write_text(f"title = 'T'\n{head}\n[[pages]]\n{page}", "utf-8")
        lessons, faults = read_lessons(tmp_path)
        return str(faults[0]) if faults else lessons[0].pages[0]

    return read


def tags_of(page):
    return [element.tag for element in within(page.markup)]


def test_markdown_and_formulas_become_elements(read):
    page = read("  > **Lemma.** $\\xi_j \\le \\frac{1}{2}$ for \\$3.\n\n$$\\sum_j j$$")
    assert {"blockquote", "strong", "msub", "mfrac"} <= set(tags_of(page))
    formulas = [element for element in within(page.markup) if element.tag == "math"]
    assert [each.attributes["display"] for each in formulas] == ["inline", "block"]
    assert page.paragraphs[0] == "Lemma. ξj≤12 for $3."


def test_a_prime_stays_large_and_a_full_stop_stays_with_its_formula(read):
    ((_, _, (_, together, rest)),) = read("Take $e'$. Then stop.").markup
    assert (plain_text(together), rest) == ("e′.", " Then stop.")
    assert "msup" not in [element.tag for element in within([together])]


@pytest.mark.parametrize(
    ("formula", "tags"),
    [
        (r"\ln n", "mi mspace mi"),
        (r"\min_j x", "msub mo mi mspace mi"),
        (r"\ln(n)", "mi mo mi mo"),
        (r"\mathrm{P}", "mtext"),
    ],
)
def test_names_are_set_as_tex_sets_them(read, formula, tags):
    assert [tag for tag in tags_of(read(f"${formula}$"))[2:] if tag != "mrow"] == tags.split()


def test_words_stay_one_text_across_the_end_of_a_line(read):
    assert read("weak\nduality").markup[0].children == ("weak duality",)


def test_a_cell_that_begins_with_a_number_keeps_it(read):
    page = read("x", "tables = [{title = 'A', rows = [['1. First', '-']]}]")
    assert page.tables[0].rows == [[("1. First",), ("-",)]]


def test_an_answer_is_folded_away(read):
    _, answer, _ = read("Why?\n\n::: answer\nSince $x = 1$.\n:::\n\nGo on.").markup
    assert [answer.tag, *map(plain_text, answer.children)] == [
        "details",
        "Show the answer",
        "Since x=1.",
    ]


def test_a_lesson_without_the_key_shows_every_sign_as_it_was_typed(read):
    text = "It costs $3 or $4, *not* [a](node) or <b>5</b>."
    page = read(text, "panels = 3\nlabels = 3", head="")
    assert (page.paragraphs, page.markup, page.panels) == ([text], (), None)


@pytest.mark.parametrize("text", SCRIPTS)
def test_nothing_in_a_lesson_can_become_script(read, text):
    page = read(text)
    if isinstance(page, str):
        assert "leads nowhere" in page or "cannot be typeset" in page
        return
    for tag, attributes, _ in within(page.markup):
        assert TAGS.fullmatch(tag)
        assert attributes.get("href", "https:").startswith("https:")
        assert not any(name.startswith("on") or name in ("style", "src") for name in attributes)
        assert "url(" not in str(attributes)


def test_a_name_points_at_its_place_however_it_is_spelled(read):
    instance = cover.load("multicut-relax")
    u, v = instance.demand_names[1].split("–")
    page = read(f"[b](node) [d-b](edge) [this](node:d) [{v}-{u}](demand) $w(\\edge{{a–b}})$")
    assert [e.attributes["data-place"] for e in within(page.markup) if "data-place" in e[1]] == [
        f"node{instance.names.index('b')}",
        f"edge{instance.edge_names.index('b–d')}",
        f"node{instance.names.index('d')}",
        "demand1",
        f"edge{instance.edge_names.index('a–b')}",
    ]


@pytest.mark.parametrize(
    ("text", "keys", "cause"),
    [
        (r"$\frac{1}{2$", "", r"$\frac{1}{2$ cannot be typeset. Its braces"),
        (r"$\frac{1}$", "", "cannot be typeset"),
        (r"$\xii$", "", r"does not know \xii"),
        (r"$a \\ b$", "", "works only inside"),
        (r"$x^$", "", "cannot be typeset"),
        ("[z](node)", "", "has no node 'z'"),
        (r"$\edge{a–z}$", "", "has no edge 'a–z'"),
        ("[x](notes.pdf)", "", "'notes.pdf' leads nowhere"),
        ("[x](page:7)", "", "links to the page '7', but this lesson's pages are named 1."),
        ("![x](https://example.org/x.png)", "", "cannot show an image"),
        ("x", "panels = ['graph']", "'panels' as a list out of close-up"),
        ("x", "labels = { a = 'u' }", "'a' must begin with node or edge"),
        ("x", "labels = { 'node a' = 3 }", "'labels' must look like"),
        ("x", "highlight = 'node a'", "'highlight' must be a list"),
        ("x", "show = 'shrunk'", "only in a Steiner forest without penalties"),
    ],
)
def test_a_slip_is_named_with_its_file_and_page(read, text, keys, cause):
    fault = read(text, keys)
    assert fault.startswith("a.toml: Page 1")
    assert cause in fault


@pytest.mark.parametrize("formula", [r"$\nu$", r"$\frac12$", r"$\xi$", r"$a \times b$"])
def test_a_formula_between_double_quotes_is_refused_and_not_misread(read, formula):
    assert "triple single quotes" in read(formula, quotes='"""')


def test_doubled_backslashes_between_double_quotes_are_read(read):
    assert plain_text(read(r"$\\nu$", quotes='"""').markup[0]) == "ν"


def test_a_label_is_drawn_at_every_step_and_a_highlight_at_the_page_s_own(read):
    def extras(keys):
        """Return, for each step, the meanings of the marks that last only for it."""
        page = read("x", f"step = 2\n{keys}")
        run = cover.trace(page.snapshot.instance)
        picture = Storyboard(run, annotations=page.annotations).picture
        marks = picture.table.marks
        return [
            [(element, [marks[at].meaning for at in own]) for element, own in found]
            for found in (picture.extras_of(step.focus) for step in picture.steps)
        ]

    assert all("'tag u'" in str(step) for step in extras("labels = {'node a' = 'u'}"))
    plain, lit = extras(""), extras("highlight = ['node d']")
    assert [at for at, (a, b) in enumerate(zip(plain, lit)) if a != b] == [2]


def test_every_place_of_a_still_picture_can_light_up(read):
    page = read("x", "show = 'shrunk'\nstep = 6", "steiner-forest-textbook")
    before, after = exhibit(page)["pictures"]
    instance = page.snapshot.instance
    u, s, v = (f"node{instance.names.index(name)}" for name in "usv")
    assert before["places"][u] != before["places"][s]
    assert after["places"][u] == after["places"][s] != after["places"][v]
    assert after["svgs"]["light"].count("deg ") == 3


def test_shrinking_keeps_exactly_the_final_edges_that_are_not_bought_yet():
    for seed in range(20):
        instance = cover.generate("sparse", 9, seed, problem="steiner-forest", node_weights=(0, 0))
        run = cover.trace(instance)
        step = random.Random(seed).choice(
            [s for s, each in enumerate(run.steps) if each.kind == "grow"]
        )
        forest, state = shrunk_forest(run, step), run.state_at(step)
        final = [
            at
            for at in range(len(instance.edges))
            if run.state_at(-1).get(("role", at)) == "chosen"
        ]
        assert [*forest.crossing] == [at for at in final if not state.get(("role", at))]
        assert sum(forest.degrees) == 2 * len(forest.crossing) > 0


def test_the_sample_of_this_format_still_reads(tmp_path):
    (tmp_path / "a.toml").write_bytes((TESTS / "samples/v2/lesson.toml").read_bytes())
    (lesson,), faults = read_lessons(tmp_path)
    first, second = lesson.pages
    assert (faults, first.panels, len(first.annotations.labels)) == ([], ("close-up",), 1)
    assert {"math", "mtable", "blockquote", "details", "var", "a"} <= set(tags_of(first))
    assert plain_text(second.tables[0].rows[0][0][0]) == "x≥0"
