"""The legend: words and a sample for the meaning of every mark."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from cover.model.instance import Instance
from cover.render.looks import appearance
from cover.render.looks.element_states import ElementState
from cover.render.looks.marks import Layer, Mark
from cover.render.looks.shapes import Text
from cover.render.looks.style import LEGIBLE_SCALE, PAYER_COLOURS, payer_colour
from cover.render.player.board import Frame

_ACROSS = [(-22.0, 0.0), (22.0, 0.0)]
SAMPLE_FRAME: Frame = {
    **{anchor: [(0.0, 0.0)] for anchor in ("centre", "label", "glyph", "tag", "ends")},
    **dict.fromkeys(("line", "stem", "path"), _ACROSS),
    "bar": [(-22.0, 0.0), (8.0, 0.0)],
}


class Entry(NamedTuple):
    words: str
    marks: list[Mark]
    scale: float
    width: int  # of the sample, in pixels


def legend_entries(instance: Instance, tags: Mapping[str, str], figures: str) -> dict[str, Entry]:
    """By meaning, in the order in which they are shown."""
    demands = len(instance.penalties) * instance.rules.has_payers
    payers = [None, *range(min(demands, PAYER_COLOURS))]
    halves = {payer_colour(payer): ElementState(fills=((payer, 0.6),)) for payer in payers}
    colours = list(halves)[1:]
    # Before anything is paid, the sample shows what is to come.
    filled = {"": halves["paid"]} | {f" {colour}": half for colour, half in halves.items()}
    return {
        **{
            f"node{key}": _node(f"node: {figures}", appearance.node_marks("", half, (0, 0)))
            for key, half in filled.items()
        },
        **{
            f"edge{key}": _edge(f"edge: {figures}", appearance.edge_marks(half))
            for key, half in filled.items()
        },
        "weightless": _node(
            "node of weight 0", appearance.node_marks("", ElementState(is_free=True), (0, 0))
        ),
        "free": _edge("edge of weight 0", appearance.edge_marks(ElementState(is_free=True))),
        "lent": _text("room lent by the lower end", "+n"),
        "penalty": _text("penalty", "π"),
        **{f"demand {c}": _edge("demand", [appearance.demand_arc(c)]) for c in colours},
        **{
            f"ends {c}": _node("ends at work", appearance.at_work(c, False)[1:], 0.33)
            for c in colours
        },
        **{f"path {c}": _edge("path at work", appearance.at_work(c, True)[:1]) for c in colours},
        "halo": _node("look here", appearance.halo("node"), 0.3),
        "full": _edge("full", appearance.edge_marks(ElementState(looks=("full",)))),
        "tight": _edge("tight", appearance.edge_marks(ElementState(looks=("tight",)))),
        "bottleneck": _look("bottleneck", "bottleneck"),
        "witness": _look("witness", "witness"),
        "companion": _look("companion", "companion"),
        "chosen": _look("chosen", "chosen"),
        "bought": _node(
            "node bought", appearance.node_marks("", ElementState(looks=("bought",)), (0, 0))
        ),
        "core": _node(
            "in the core", appearance.node_marks("", ElementState(looks=("core",)), (0, 0)), 0.36
        ),
        "dropped": _look("dropped", "dropped"),
        "owed": _look("penalty paid", "owed"),
        "aside": _edge("set aside", appearance.edge_marks(ElementState(looks=("aside",)))),
        **{
            f"arrow {c}": Entry("share moves", appearance.arrow(c, False), 0.75, 16)
            for c in colours
        },
        **{
            f"tag {name}": Entry(
                words,
                appearance.tag(name),
                LEGIBLE_SCALE,
                round(appearance.tag_size(name)[0] * LEGIBLE_SCALE) + 2,
            )
            for name, words in tags.items()
        },
    }


def listed(entries: Mapping[str, Entry], foremost: Iterable[str], others: set[str]) -> list[str]:
    """The meanings to list. Of one in several colours, the first of the foremost is taken."""
    coloured_first = sorted(others, key=lambda meaning: (" " not in meaning, meaning))
    chosen = {entries[m].words: m for m in [*foremost, *coloured_first][::-1] if m}
    return [meaning for meaning, entry in entries.items() if chosen.get(entry.words) == meaning]


def _node(words: str, marks: Iterable[Mark], scale: float = 0.4) -> Entry:
    return Entry(words, _near(marks), scale, 20)


def _edge(words: str, marks: Iterable[Mark]) -> Entry:
    return Entry(words, _near(marks), 0.55, 24)


def _look(words: str, look: str) -> Entry:
    return Entry(words, _near(appearance.edge_look(look)), 0.7, 30)


def _text(words: str, sample: str) -> Entry:
    mark = Mark(Layer.LABEL, "label", Text((0, 0), sample, 14, "ink"))
    return Entry(words, [mark], LEGIBLE_SCALE, 10 * len(sample) + 2)


def _near(marks: Iterable[Mark]) -> list[Mark]:
    return [
        m
        for m in marks
        if m.layer != Layer.FAR and m.anchor in SAMPLE_FRAME and getattr(m.primitive, "text", True)
    ]
