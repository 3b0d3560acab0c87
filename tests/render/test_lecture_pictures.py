"""Instances of the size that is drawn in class: straight edges, whole views and a bold solution."""

import math

import pytest

import cover
from cover.model.problems import PROBLEMS
from cover.render.layout.geometry import Rect
from cover.render.looks.marks import Layer, Stroke
from cover.render.looks.shapes import Disc, Text, extent_of
from cover.render.looks.style import THEMES
from cover.render.pictures.framing import best_layout, fitting_scale, framed
from cover.render.pictures.mark_shapes import shapes_of
from cover.render.player.rounding import rounding_table, with_rounding
from cover.render.slides.slide import slide_of
from tests.support import lecture_case

LIGHT = THEMES["light"]
# What the app leaves to the picture at 1366×650, with the welcome and without.
SHORT_STAGES = (916, 299), (916, 354)


@pytest.mark.parametrize("problem", ["steiner-forest", "facility-location"])
@pytest.mark.slow
def test_in_the_plane_every_edge_is_straight_and_every_name_is_beside_its_point(problem):
    for seed in range(20):
        run = cover.trace(cover.generate("plane", 8 + seed, seed, problem=problem))
        size = len(run.instance.nodes)
        for layout in run.board["layouts"]:
            edges = layout["frames"][size : size + len(run.instance.edges)]
            assert {len(frame["line"]) for frame in edges if frame} == {2}
            assert all("label" in frame for frame in layout["frames"][:size])
        assert "length" in run.storyboard.meanings[0][1]


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.slow
def test_the_start_and_the_verdict_hold_everything_and_name_every_node(problem):
    shapes = {PROBLEMS[problem].usual_shape, "recursive" if problem == "multicut" else "grid"}
    for shape, nodes in ((shape, nodes) for shape in shapes for nodes in (6, 10, 14, 18, 22, 25)):
        penalties = (2, 20) if nodes % 4 else None
        run = cover.trace(cover.generate(shape, nodes, nodes, problem=problem, penalties=penalties))
        for stage, step in ((stage, step) for stage in SHORT_STAGES for step in (0, -1)):
            layout = best_layout(run.board["layouts"], stage)
            window = framed(layout, run.board["steps"][step], stage)
            scale, picture = fitting_scale(window, stage) * 1.000001, run.storyboard.picture
            drawn = shapes_of(picture, layout, run.step_number(step), LIGHT, scale=scale)
            for extent in map(extent_of, drawn):
                assert window.grown(4).holds(extent[:2]), (shape, nodes, step)
                assert window.grown(4).holds(extent[2:]), (shape, nodes, step)
            texts = [shape for shape in drawn if isinstance(shape, Text)]
            assert {text.text for text in texts} >= set(run.instance.names), (shape, nodes)
            assert min(text.size for text in texts) * scale >= 12


def widest_strokes(run, step):
    picture = run.storyboard.picture
    edges = picture.lasting_marks_at(step)[
        picture.elements.first_edge : picture.elements.first_path
    ]
    marks = ([picture.table.marks[mark] for mark in own] for own in edges)
    return [max(m.primitive.width for m in own if isinstance(m.primitive, Stroke)) for own in marks]


def test_from_the_pruning_on_the_forest_is_bold_and_the_moats_fade():
    run = cover.trace(cover.generate("grid", 25, 1, problem="steiner-forest", demands=4))
    picture, last = run.storyboard.picture, run.step_number(-1)
    kept = {tuple(edge) for edge in run.result.edges}
    widths = dict(zip((edge[:2] for edge in run.instance.edges), widest_strokes(run, last)))
    assert any("drop" in step.marks for step in run.steps)
    assert min(widths[e] for e in kept) >= 3 * max(widths[e] for e in widths.keys() - kept)

    def region_layers(step):
        return {mark.layer for mark, _ in picture.regions_at(step, picture.layouts[0], 0)}

    pruning = next(at for at, step in enumerate(run.steps) if step.phase == "Pruning")
    assert region_layers(pruning - 1) == {Layer.REGION, Layer.FILL}
    assert region_layers(pruning) == region_layers(last) == {Layer.REGION}


def test_at_the_verdict_only_the_payments_for_the_solution_keep_their_colours():
    run = cover.trace(cover.load("vertex-cover-tour"))
    picture, faded = run.storyboard.picture, {}
    for node, own in zip(run.instance.nodes, picture.lasting_marks_at(run.step_number(-1))):
        shares = [m for m in map(picture.table.marks.__getitem__, own) if "demand" in m.meaning]
        faded |= {node.id: shares[0].meaning.startswith("faded")} if shares else {}
    assert {node for node, is_faded in faded.items() if not is_faded} == set(run.result.nodes)
    assert any(faded.values())


def test_only_the_discs_that_take_part_are_tinted():
    run = cover.trace(lecture_case("twelve-clients"))
    picture = run.storyboard.picture

    def tinted(step):
        discs = picture.regions_at(step, picture.layouts[0], 0)
        return {run.instance.names[node] for mark, node in discs if mark.primitive.fill}

    assert (tinted(10), tinted(17), tinted(25)) == ({"c1", "c6", "c7"}, {"c1", "c5"}, set())


def test_a_slide_shows_numbers_that_can_be_compared_and_the_data_stays_exact():
    run = cover.trace(lecture_case("twelve-clients"))

    def words(step):
        shapes = slide_of(run.storyboard, step, LIGHT).shapes
        return " | ".join(shape.text for shape in shapes if isinstance(shape, Text))

    for shown in ("≈29.67/30", "rise by 2/3, to ≈22.67.", "rise = 2/3", "ξ(c12) ≈ 22.67"):
        assert shown in words(10)
    assert "≈282.92, so" in words(25)
    assert "3395/12" not in words(25)
    assert "3395/12" in run.steps[25].sentence


def test_a_name_that_looks_like_a_fraction_is_not_rounded():
    text = "Site 24/7 has 68/3 of 2/3, at ξ = 50/3."
    table = rounding_table([text], ["24/7"])
    assert with_rounding(text, table) == "Site 24/7 has ≈22.67 of 2/3, at ξ ≈ 16.67."


def test_points_are_drawn_to_scale_and_small():
    run = cover.trace(lecture_case("twelve-points"))
    picture, layout = run.storyboard.picture, run.board["layouts"][0]
    discs = [shape for shape in shapes_of(picture, layout, 0, LIGHT) if isinstance(shape, Disc)]
    assert len(discs) == 12
    assert max(disc.radius for disc in discs) < Rect(*layout["bounds"]).size[0] / 50
    a, b = (frame["centre"][0] for frame in layout["frames"][:2])
    assert math.ceil(math.dist(a, b) / layout["spread"][0]) == run.instance.edges[0].weight
