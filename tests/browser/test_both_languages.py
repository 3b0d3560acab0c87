"""What is written in Python and again in JavaScript, for speed, gives the same answers."""

import pytest

import cover
from cover.formats.document import instance_document
from cover.model.rooted_graph import RootedGraph
from cover.render.layout.tidy import Extent, tidy_xs
from cover.render.looks.style import LEGIBLE_SCALE
from cover.render.pictures.framing import best_layout, framed
from cover.render.player.scripts import script
from cover.sources.graph_shapes import GRAPHS, TREES


def test_the_editor_tidies_a_tree_as_the_player_does(visit):
    trees = [cover.generate(kind, 25, seed) for kind in TREES | GRAPHS for seed in range(3)]
    tidying = f"""(drawings) => drawings.map((drawing) =>
      {script("editor/tidy.js")}.tidySpots(drawing, {{ x: 0, y: 0 }}).map(({{ x }}) => x))"""
    found = visit("about:blank").evaluate(tidying, list(map(instance_document, trees)))
    for tree, xs in zip(trees, found, strict=True):
        extents = dict.fromkeys(range(25), Extent(75, 75))
        expected = tidy_xs(RootedGraph(tree).children, [0], extents)
        # The editor rounds at each level.
        assert xs == pytest.approx([expected[node] for node in range(25)], abs=3), tree.title


def test_the_player_frames_the_action_as_a_slide_does(visit):
    framing = f"""([layouts, shots, screen]) => {{
      const {{ bestLayout, framed, seenFrom }} = {script("player/framing.js")};
      const layout = bestLayout(layouts, screen);
      return shots.map((shot) => seenFrom(framed(layout, shot, screen, null), screen));
    }}"""
    page = visit("about:blank")
    for size in (3, 12, 60):
        layouts = cover.trace(cover.generate("recursive", size, 1)).board["layouts"]
        actions = [[node, (7 * node) % size, size + node - 1] for node in range(1, size)]
        shots = [{"action": action} for action in actions] + [{"action": [], "overview": "start"}]
        for stage in ((900, 430), (360, 440), (1500, 800)):
            screen = {"width": stage[0], "height": stage[1], "least": LEGIBLE_SCALE, "usual": 1}
            found = page.evaluate(framing, [layouts, shots, screen])
            for shot, seen in zip(shots, found, strict=True):
                expected = framed(best_layout(layouts, stage), shot, stage)
                assert seen == pytest.approx(list(expected)), (size, stage, shot)
