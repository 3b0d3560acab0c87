"""The legend: words and a sample for the meaning of every mark."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from cover.model.instance import Instance
from cover.model.problems.problem import Problem
from cover.render.looks import appearance
from cover.render.looks.element_states import ElementState
from cover.render.looks.marks import Layer, Mark
from cover.render.looks.problem_looks import look_of
from cover.render.looks.shapes import Disc, Text
from cover.render.looks.style import (
    LEGIBLE_SCALE,
    PAYER_COLOURS,
    POINT_RADIUS,
    RADIUS,
    payer_colour,
)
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
    # The width of the sample, in pixels.
    width: int


def legend_entries(instance: Instance, tags: Mapping[str, str], figures: str) -> dict[str, Entry]:
    """Return the legend's entries, keyed by meaning, in the order in which they are shown."""
    rules, radius = instance.rules, POINT_RADIUS if instance.is_to_scale else RADIUS
    look = look_of(instance)
    demands = len(instance.penalties) * look.colours_demands
    payers = [None, *range(min(demands, PAYER_COLOURS))]
    halves = {payer_colour(payer): ElementState(fills=((payer, 0.6),)) for payer in payers}
    colours = list(halves)[1:]
    usual = {"edge": f"edge: {figures}", "point": "point", "taken": "bought", "dropped": "dropped"}
    said = {**usual, **look.legend_words}
    # A meaning without a colour is used before anything is paid. Its sample is partly filled
    # anyway, to show what a payment will look like.
    filled = {"": halves["paid"]} | {f" {colour}": half for colour, half in halves.items()}
    weightless = said["point"] if instance.is_to_scale else f"{rules.node_noun} of weight 0"
    return {
        **{
            f"node{key}": _node_in(f"{rules.node_noun}: {figures}", half, radius)
            for key, half in filled.items()
        },
        **{f"edge{key}": _edge_in(said["edge"], half) for key, half in filled.items()},
        **{
            f"faded {colour}": _node_in("paid, not bought", half._replace(is_faded=True), radius)
            for colour, half in halves.items()
        },
        "weightless": _node_in(weightless, ElementState(is_free=True), radius),
        "free": _edge_in("edge of weight 0", ElementState(is_free=True)),
        "lent": _text("room lent by the lower end", "+n"),
        **dict(_of_regions(colours if look.has_regions else [], radius)),
        **dict(_weightless(rules, payers[1:], radius)),
        "penalty": _text("penalty", "π"),
        **{f"demand {c}": _edge("demand", [appearance.demand_arc(c)]) for c in colours},
        **dict(_at_work(rules, look.demand_shape, colours)),
        "halo": _node("look here", appearance.halo("node"), 0.3),
        "full": _edge_in("full", ElementState(looks=("full",))),
        "tight": _edge_in("tight", ElementState(looks=("tight",))),
        "bottleneck": _look("bottleneck", "bottleneck"),
        "witness": _look("witness", "witness"),
        "companion": _look("companion", "companion"),
        "chosen": _look("chosen", "chosen"),
        "bought": _node_in("node bought", ElementState(looks=("bought",))),
        "taken": _glyph(said["taken"], "taken"),
        **dict(_overfilled(rules)),
        "core": _node(
            "in the core", appearance.node_marks("", ElementState(looks=("core",)), (0, 0)), 0.36
        ),
        "dropped": _look(said["dropped"], "dropped"),
        "owed": (_glyph if rules.demand_kind == "node" else _look)("penalty paid", "owed"),
        "unmet": (_glyph if rules.demand_kind == "node" else _look)(f"not {rules.met}", "unmet"),
        "aside": _edge_in("set aside", ElementState(looks=("aside",))),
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
        "length": Entry("Lengths are rounded up.", [], 1, 1),
    }


def _weightless(
    rules: Problem, demands: list[int | None], radius: float
) -> Iterator[tuple[str, Entry]]:
    """Yield the entries for nodes and edges that are demands, and for the edges from clients."""
    if "edge" in rules.buys.weighed and rules.demand_kind != "node":
        return
    met, unmet = ElementState(role="demand", looks=("met",)), ElementState(role="demand")
    yield "waiting", _edge_in(f"not {rules.met}", unmet)
    yield "met", _edge_in(rules.met, met)
    for key, words, state, is_node in (
        ("priced", "has a price", met, False),
        ("client", rules.demand_noun, unmet, True),
        ("served", f"{rules.demand_noun} {rules.met}", met, True),
        ("link", f"is in the {rules.node_noun}", ElementState(role="link"), False),
    ):
        for demand in demands:
            own = state._replace(demand=demand)
            entry = _node_in(words, own, radius) if is_node else _edge_in(words, own)
            yield f"{key} {payer_colour(demand)}", entry
    yield "price", _text("price", "ξ")


def _overfilled(rules: Problem) -> Iterator[tuple[str, Entry]]:
    """Yield the entry only where it can be needed, because its sample adds to every replay."""
    if rules.buys.kind == "node":
        state = ElementState(fills=((None, 1.3),), looks=("overfilled",))
        yield "overfilled", _node("overfilled", appearance.node_marks("", state, (0, 0)), 0.29)


def _of_regions(colours: list[str], radius: float) -> Iterator[tuple[str, Entry]]:
    for demand, colour in enumerate(colours):
        terminal = ElementState(is_free=True, demand=demand)
        reached = ElementState(looks=("reached",), role="implied", demand=demand)
        yield f"terminal {colour}", _node_in("terminal", terminal, radius)
        yield f"moat {colour}", _disc("moat", f"{colour}Soft", f"{colour}Faint")
        yield f"haze {colour}", _disc("moat", f"{colour}Haze", f"{colour}Tint")
        yield f"price {colour}", _disc("price", f"{colour}Wash", colour)
        yield f"reached {colour}", _edge_in("has reached", reached)
    yield "laid", _edge_in("bought", ElementState(looks=("chosen",), role="implied"))
    yield "kept", _edge_in("in the solution", ElementState(looks=("chosen",), is_faded=True))
    yield "unused", _edge_in("not bought", ElementState(is_faded=True))
    yield "stopped", _glyph("has stopped", "stopped")
    yield "tentative", _glyph("tentatively open", "tentative")


def _disc(words: str, fill: str, rim: str) -> Entry:
    return _node(words, [Mark(Layer.REGION, "centre", Disc((0, 0), 19, fill, rim, 2))])


def _at_work(rules: Problem, drawn_as: str, colours: list[str]) -> Iterator[tuple[str, Entry]]:
    at_work = f"{rules.demand_noun} at work"
    ends, path = {
        "demand": ("this demand's ends", "this demand's path"),
        "edge": ("", at_work),
        "edge set": ("", at_work),
        "node set": (at_work, ""),
        "node": (at_work, f"its {rules.node_noun}s"),
    }[drawn_as]
    marks = {
        mark.meaning: [mark] for c in colours for mark in appearance.at_work(drawn_as, c, True)
    }
    yield from ((f"ends {c}", _node(ends, marks[f"ends {c}"], 0.33)) for c in colours if ends)
    yield from ((f"path {c}", _edge(path, marks[f"path {c}"])) for c in colours if path)


def listed(entries: Mapping[str, Entry], foremost: Iterable[str], others: set[str]) -> list[str]:
    """Return the meanings that the legend lists, in the order of `entries`.

    Meanings that differ only in colour have the same words, so only one of them is listed. The
    first such meaning in `foremost` is preferred.
    """
    coloured_first = sorted(others, key=lambda meaning: (" " not in meaning, meaning))
    chosen = {entries[m].words: m for m in [*foremost, *coloured_first][::-1] if m}
    return [meaning for meaning, entry in entries.items() if chosen.get(entry.words) == meaning]


def _node(words: str, marks: Iterable[Mark], scale: float = 0.4) -> Entry:
    return Entry(words, _near(marks), scale, 20)


def _edge(words: str, marks: Iterable[Mark]) -> Entry:
    return Entry(words, _near(marks), 0.55, 24)


def _node_in(words: str, state: ElementState, radius: float = RADIUS) -> Entry:
    scale = 0.4 if radius == RADIUS else 0.75
    return _node(words, appearance.node_marks("", state, (0, 0), radius), scale)


def _edge_in(words: str, state: ElementState) -> Entry:
    return _edge(words, appearance.edge_marks(state))


def _look(words: str, look: str) -> Entry:
    return Entry(words, _near(appearance.edge_look(look)), 0.7, 30)


def _glyph(words: str, look: str) -> Entry:
    marks = [mark for mark in appearance.node_look(look) if mark.anchor == "glyph"]
    return Entry(words, marks, 0.8, 20)


def _text(words: str, sample: str) -> Entry:
    mark = Mark(Layer.LABEL, "label", Text((0, 0), sample, 14, "ink"))
    return Entry(words, [mark], LEGIBLE_SCALE, 10 * len(sample) + 2)


def _near(marks: Iterable[Mark]) -> list[Mark]:
    return [
        m
        for m in marks
        if m.layer != Layer.FAR and m.anchor in SAMPLE_FRAME and getattr(m.primitive, "text", True)
    ]
