"""Exported pictures hold their marks, explain them, and can be read."""

import json
import re
from collections import Counter
from functools import partial
from xml.etree import ElementTree

import pytest

import cover
from cover.render.looks.style import THEMES
from cover.sources.graph_shapes import TREES
from tests.support import TREE_RUNS, finite_runs, generated_run, names_in_sentences

LIGHT = THEMES["light"]


class Svg:
    def __init__(self, run, step=None, **options):
        self.root = ElementTree.fromstring(run.to_bytes("svg", step, **options))
        self.texts = [element.text for element in self.all("text")]

    def all(self, tag, **colours):
        found = self.root.findall(f"{{*}}{tag}")
        return [e for e in found if all(e.get(key) == LIGHT[name] for key, name in colours.items())]

    def polygons(self, fill):
        """How many there are with each number of corners."""
        return Counter(len(e.get("points").split()) for e in self.all("polygon", fill=fill))


def example(name, algorithm="paper"):
    return cover.trace(cover.load(name), algorithm=algorithm)


def test_a_relaxation_has_its_path_glyphs_tags_arrow_and_halos():
    figure = Svg(example("multicut-tour"), 10, figure=True)
    assert len(figure.all("polyline", stroke="demand0Soft")) == 4  # the path of b–f
    assert (
        len(figure.all("circle", stroke="demand0"))
        == len(figure.all("circle", stroke="demand1"))
        == 2
    )
    assert (figure.polygons("star"), figure.polygons("ink")[4]) == ({10: 1}, 1)
    assert figure.polygons("demand1") == {3: 1}  # the arrow
    assert (
        len(figure.all("circle", fill="glow")) == len(figure.all("circle", fill="chosenBand")) == 2
    )
    assert len(figure.all("polyline", stroke="ink")) == 4  # tight edges
    assert sorted(text for text in figure.texts if text.isupper()) == ["H", "H", "R"]
    assert {"root", "2/4", "5/5", "1/8"} <= set(figure.texts)


def test_the_verdict_and_the_way_up_have_their_marks():
    verdict = Svg(example("multicut-tour"), figure=True)
    assert (
        len(verdict.all("circle", fill="chosen"))
        == len(verdict.all("polyline", stroke="chosenBand"))
        == 2
    )
    assert verdict.polygons("muted")[4] == 1  # dropped
    assert Svg(example("multicut-penalty"), figure=True).polygons("alert") == {6: 1}
    assert Svg(example("multicut-companion-dropped"), 9, figure=True).polygons("star")[3] == 1
    aside = Svg(example("eds-tour"), 6, figure=True)
    assert sum("stroke-dasharray" in circle.attrib for circle in aside.all("circle")) == 2
    assert "5/(4+3)" in Svg(example("two-pass-tour", "two-pass"), figure=True).texts


@pytest.mark.parametrize(
    ("name", "step", "present", "absent"),
    [
        (
            "multicut-tour",
            10,
            "edge pays, node is relaxed, share moves, look here, demand",
            "dropped",
        ),
        (
            "multicut-tour",
            9,
            "node pays, this demand's path, this demand's ends, witness",
            "share moves",
        ),
        ("eds-tour", 4, "of the star, cheapest edge, penalty, full", "demand"),
        ("eds-with-cycles", 2, "in the core", "chosen"),
    ],
)
def test_the_legend_has_what_is_in_the_picture(name, step, present, absent):
    texts = {text.split(",")[0] for text in Svg(example(name), step).texts}
    assert set(present.split(", ")) <= texts
    assert absent not in texts


def test_a_fraction_is_never_both_a_weight_and_a_part_paid():
    nodes = [cover.Node("a", "2/3"), cover.Node("b", 5), cover.Node("c", 9)]
    tree = cover.Instance(
        nodes,
        [cover.Edge("a", "b", 9), cover.Edge("b", "c", 2)],
        [cover.Demand("b", "c")],
        "multicut",
    )
    assert {"2/3", "2 of 2", "node: paid of weight"} <= set(Svg(cover.trace(tree)).texts)
    thirds = cover.trace(
        cover.Instance(
            list(map(cover.Node, "abcde")),
            [cover.Edge(*ends, 1) for ends in ("ab", "bc", "cd", "de", "ea")],
        )
    )
    texts = Svg(thirds, 1, figure=True).texts
    assert "1 of 1" in texts


def test_long_names_keep_the_ends_that_tell_them_apart():
    names = [f"Department of Computer Science and Engineering {letter}" for letter in "AB"]
    run = cover.trace(cover.Instance([*map(cover.Node, names)], [cover.Edge(*names)]))
    cut = [text for text in Svg(run, plain=True).texts if "…" in text]
    assert [(text[:10], text[-5:]) for text in cut] == [
        ("Department", "ing A"),
        ("Department", "ing B"),
    ]


def test_what_says_nothing_is_left_out():
    free = cover.trace(cover.generate("random", 12, node_weights=(0, 0)))
    for step in range(len(free.steps)):
        texts = Svg(free, step, figure=True).texts
        assert not [text for text in texts if text.startswith("0") or "∞" in text]


@pytest.mark.parametrize("kind", TREES)
@pytest.mark.slow
def test_a_slide_of_a_large_tree_shows_every_named_node_legibly(kind):
    for problem, algorithm in TREE_RUNS:
        run = generated_run(kind, 60, problem, algorithm)
        for step, names in list(enumerate(names_in_sentences(run)))[1::9]:
            texts = Svg(run, step).all("text")
            assert min(float(text.get("font-size")) for text in texts) >= 12
            staged = [
                t.text
                for t in texts
                if 0 < float(t.get("x")) < 860 and 60 < float(t.get("y")) < 570
            ]
            assert names <= {text.lstrip("←→↑↓ ") for text in staged}
            assert run.board["steps"][step]["closeUp"]["blocks"][0]["heading"][:20] in " ".join(
                t.text for t in texts
            )


@pytest.mark.parametrize(
    ("problem", "algorithm", "extra_edges"),
    [*((*run, 0) for run in TREE_RUNS), ("eds", "paper", 4)],
)
@pytest.mark.slow
def test_any_instance_can_be_drawn(problem, algorithm, extra_edges):
    tracing = partial(cover.trace, algorithm=algorithm)
    for _, run in finite_runs(problem, 60, tracing, extra_edges=extra_edges):
        json.dumps(run.board, allow_nan=False)
        for step in (len(run.steps) // 2, -1):
            assert not re.search(r"\b(nan|inf|None)\b", run.to_bytes("svg", step).decode())


def test_an_instance_with_no_edge_or_no_node_can_be_drawn():
    assert "lone" in Svg(cover.trace(cover.Instance([cover.Node("lone")], []))).texts
    assert "Cost" in Svg(cover.trace(cover.Instance([], []))).texts


def test_the_legend_shows_a_mark_in_the_colour_that_it_has():
    run = example("multicut-tour")
    for step, at_work, other in ((3, "demand1", "demand0"), (9, "demand0", "demand1")):
        samples = [
            line.get("stroke")
            for line in Svg(run, step).all("polyline")
            if float(line.get("points").split()[0].split(",")[1]) > 570
        ]
        assert LIGHT[f"{at_work}Soft"] in samples
        assert LIGHT[f"{other}Soft"] not in samples


def test_twelve_demands_have_an_arc_and_a_colour_each():
    run = cover.trace(cover.generate("random", 14, 1, problem="multicut", demands=12))
    lines = Svg(run, 0, figure=True).all("polyline")
    assert len({line.get("stroke") for line in lines if line.get("stroke-dasharray")}) == 12


def test_a_slides_signposts_cover_no_name_or_number():
    run, signed = generated_run("random", 60, "multicut", "paper"), 0
    for step in range(1, len(run.steps), 3):
        slide = Svg(run, step)
        texts = [t for t in slide.all("text") if t.text[0] not in "←→↑↓"]
        for sign in slide.all("polygon", fill="glow", stroke="muted"):
            xs, ys = zip(*(map(float, point.split(",")) for point in sign.get("points").split()))
            signed += 1
            for text in texts:
                x, y = float(text.get("x")), float(text.get("y")) - 5
                assert not (min(xs) - 4 < x < max(xs) + 4 and min(ys) - 6 < y < max(ys) + 6)
    assert signed > 10
