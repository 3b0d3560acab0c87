"""A picture over time: its layouts, and the marks on each element after each step."""

import copy
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from cover.base import limits
from cover.model.instance import Instance
from cover.model.rooted_graph import RootedGraph
from cover.render.layout.sketch import Needs
from cover.render.layout.stages import Layouts
from cover.render.looks import appearance
from cover.render.looks.element_states import Elements, ElementState
from cover.render.looks.marks import Mark, MarkTable
from cover.render.looks.problem_looks import look_of
from cover.render.looks.style import POINT_RADIUS, RADIUS, Size, payer_colour
from cover.render.pictures.regions import Clock, board_regions, grown_marks
from cover.render.player.board import ElementMarks, Layout, MarkList
from cover.story.steps import Focus, Region

TOO_LARGE = " It can still be solved, checked and exported as data."
# More arcs than this would hide the graph, so then only the demands at work get arcs.
MOST_RESTING_ARCS = 24
_MOST_ARCS = 200
_MOST_AT_WORK = 4
# A step with more edges than this gives no edge a halo, since none would stand out.
_MOST_HALOS = 16
# The meanings of the marks that last for one step only, and the meanings of the lasting marks.
Meanings = tuple[list[str], set[str]]


class PictureStep(NamedTuple):
    """The element states that change at one step, and the elements that the step points at."""

    states: dict[int, ElementState]
    focus: Focus
    time: float = 0
    is_faded: bool = False


def require_drawable(instance: Instance) -> None:
    if instance.plane:
        limits.DRAWN_POINTS.enforce(len(instance.nodes), "The instance", TOO_LARGE)
    limits.DRAWN_NODES.enforce(len(instance.nodes), "The instance", TOO_LARGE)
    limits.DRAWN_EDGES.enforce(len(instance.edges), "The instance", TOO_LARGE)


class Picture:
    """The marks and the layouts of a graph, for every step of a run.

    `plain` has each element's state before the first step. `like` has the layouts of the same graph
    with other numbers, whose positions are kept if possible. In a still, all demands' arcs are in
    full colour. In a run, the arcs are faint unless their demand is at work.
    """

    def __init__(
        self,
        graph: RootedGraph,
        plain: list[ElementState],
        steps: Sequence[PictureStep],
        is_still: bool = False,
        regions: Sequence[Region] = (),
        like: Layouts | None = None,
    ) -> None:
        self.graph, self.instance, self.is_still = graph, graph.instance, is_still
        self.look = look_of(graph.instance)
        self.elements, self.table = Elements(graph.instance), MarkTable()
        self._mark_lists: dict[tuple[int | None, ElementState], MarkList] = {}
        self.edge_kind = "implied" if any(state.role == "implied" for state in plain) else "edge"
        self.radius = POINT_RADIUS if self.instance.is_to_scale else RADIUS
        self._roots = set(graph.flagged_roots)
        self.regions = list(board_regions(graph, regions, self.table))
        self._reaches = {
            node: float(reach + region.end - region.start)
            for region in regions
            # A price's disc need not fit in the view, since it matters only up to the sites.
            if region.kind == "moat"
            for node, reach in region.reaches.items()
        }
        self._first_region = regions[0] if regions else None
        self._needs = self._measure(plain, steps)
        # No label gets less room than in `like`, so only the labels that have grown must move.
        if like:
            self._needs = self._needs.joined(like.needs)
            self._sizes[: self.elements.first_edge] = self._needs.plates
        self.plain = [self._mark_list(*element) for element in enumerate(plain)]
        self.steps, self.layouts = steps, Layouts(graph, self._needs, is_still, like)

    @cached_property
    def changes(self) -> list[list[ElementMarks]]:
        return [[(e, self._mark_list(e, v)) for e, v in step.states.items()] for step in self.steps]

    def at(self, number: int) -> "Picture":
        """Return a copy whose only step leads from the plain states straight to step `number`.

        The copy has its own table of marks, so new marks do not change this picture's table.
        """
        states = {e: v for step in self.steps[: number + 1] for e, v in step.states.items()}
        moment = copy.copy(self)
        vars(moment).pop("changes", None)
        moment.steps = [self.steps[number]._replace(states=states)]
        moment.table, moment._mark_lists = self.table.copy(), dict(self._mark_lists)
        return moment

    @cached_property
    def paths(self) -> list[list[int]]:
        """The edges that each demand is drawn along."""
        return self.instance.rules.demand_edges(self.graph, limits.DRAWN_PATH_EDGES)

    def lasting_marks_at(self, step: int) -> list[MarkList]:
        """Return each element's marks after the step, without the step's extra marks."""
        current = dict(enumerate(self.plain))
        for changes in self.changes[: step + 1]:
            current.update(changes)
        return list(current.values())

    def marks_at(self, step: int) -> list[ElementMarks]:
        return [*enumerate(self.lasting_marks_at(step)), *self.extras_of(self.steps[step].focus)]

    def regions_at(self, step: int, layout: Layout, lag: float) -> Iterator[tuple[Mark, int]]:
        _, focus, time, is_faded = self.steps[step]
        clock = Clock(time - lag, is_faded, focus.regions)
        return grown_marks(self.regions, self.table.marks, clock, layout["spread"][0])

    def meanings(self) -> Iterator[Meanings]:
        marks, current = self.table.marks, list(self.plain)
        uses = Counter(marks[mark].meaning for mark_list in current for mark in mark_list)
        for changes, step in zip(self.changes, self.steps):
            for element, mark_list in changes:
                uses.subtract([marks[mark].meaning for mark in current[element]])
                uses.update([marks[mark].meaning for mark in mark_list])
                current[element] = mark_list
            extras = self.extras_of(step.focus)
            own = [marks[mark].meaning for _, mark_list in extras for mark in mark_list]
            lasting = {name for name, count in uses.items() if count}
            yield own, lasting.union(self._meanings_of_regions(step))

    def _meanings_of_regions(self, step: PictureStep) -> Iterator[str]:
        if self.instance.is_to_scale:
            yield "length"
        if not (region := self._first_region) or not step.time:
            return
        if region.kind == "moat":
            yield f"{'haze' if step.is_faded else 'moat'} {payer_colour(region.demand)}"
        elif self.instance.plane and (step.focus.regions or not step.is_faded):
            yield f"price {payer_colour(next(iter(step.focus.regions), region.demand))}"

    def _measure(self, plain: list[ElementState], steps: Sequence[PictureStep]) -> Needs:
        elements, names = self.elements, self.instance.names
        self._sizes: list[Size] = [(0, 0)] * elements.count
        signed, seen = set(), set()
        for element, state in (*enumerate(plain), *(v for t in steps for v in t.states.items())):
            is_node = element < elements.first_edge
            rows = (
                appearance.node_rows(names[element], state, self.radius)
                if is_node
                else appearance.link_rows(state)
            )
            if is_node and {"stopped", "dropped"} & {*state.looks}:
                signed.add(element)
            if state.role != "implied" or any(state.looks):
                seen.add(element - elements.first_edge)
            width, height = appearance.label_size(rows)
            widest, tallest = self._sizes[element]
            self._sizes[element] = max(width, widest), max(height, tallest)
        node_tags, edge_tags = dict[int, Size](), dict[int, Size]()
        for focus in (step.focus for step in steps):
            for sizes, tags in ((node_tags, focus.node_tags), (edge_tags, focus.edge_tags)):
                for place, text in tags:
                    sizes[place] = max(appearance.tag_size(text), sizes.get(place, (0, 0)))
        paths = self._sizes[elements.first_path :]
        has_arcs = len(paths) <= _MOST_ARCS and self.look.demand_shape == "demand"
        gauges = dict(enumerate(paths)) if has_arcs else {}
        plates = self._sizes[: elements.first_edge]
        pills = self._sizes[elements.first_edge : elements.first_path]
        self.unseen_edges = frozenset(range(len(pills))) - seen
        arcs = self.instance.covered_ends[: len(paths)]
        glyphs = range(len(plates)) if self.look.ticks_nodes else signed
        return Needs(
            plates,
            pills,
            arcs,
            gauges,
            node_tags,
            edge_tags,
            frozenset(glyphs),
            self.unseen_edges,
            self._reaches,
        )

    @cached_property
    def _has_resting_arcs(self) -> bool:
        """Whether the arcs of demands that are not at work are drawn.

        If the demands only ask to connect all terminals, the terminals' own marks already show
        that.
        """
        pairs = self.instance.rules.pairs_to_join(self.instance)
        has_hub = len({source for source, _ in pairs}) == 1 < len(pairs)
        is_one_tree = has_hub and not self.instance.has_penalties
        return not is_one_tree and (self.is_still or len(self._needs.gauges) <= MOST_RESTING_ARCS)

    def _mark_list(self, element: int, state: ElementState) -> MarkList:
        # An edge's marks depend only on its state, so edges in the same state share one list.
        is_edge = self.elements.first_edge <= element < self.elements.first_path
        if (key := (None if is_edge else element, state)) not in self._mark_lists:
            self._mark_lists[key] = self.table.numbers(self._marks(element, state))
        return self._mark_lists[key]

    def _marks(self, element: int, state: ElementState) -> Iterator[Mark]:
        elements, size = self.elements, self._sizes[element]
        if element < elements.first_edge:
            yield from appearance.node_marks(self.instance.names[element], state, size, self.radius)
            if element in self._roots:
                yield from appearance.root_marks()
        elif element < elements.first_path:
            yield from appearance.edge_marks(state)
        elif (demand := element - elements.first_path) in self._needs.gauges and (
            self._has_resting_arcs or "owed" in state.looks
        ):
            yield from appearance.path_marks(demand, state, size, not self.is_still)

    def extras_of(self, focus: Focus) -> list[ElementMarks]:
        number, depth = self.elements.number, self.graph.depth
        drawn_as = self.look.demand_shape
        marked = [(node, appearance.halo("node", "", self.radius)) for node in focus.nodes]
        edges = focus.edges if len(focus.edges) <= _MOST_HALOS else ()
        marked += [(number("edge", edge), appearance.halo(self.edge_kind)) for edge in edges]
        marked += [(node, appearance.tag(text)) for node, text in focus.node_tags]
        marked += [(number("edge", edge), appearance.tag(text)) for edge, text in focus.edge_tags]
        for edge, source, demand in focus.flows:
            is_upward = depth[source] == max(depth[end] for end in self.instance.ends[edge])
            marked.append((number("edge", edge), appearance.arrow(payer_colour(demand), is_upward)))
        for at, demand in enumerate(focus.demands[: _MOST_AT_WORK * self.look.colours_demands]):
            has_band = not at and not self.look.has_regions
            marked.append(
                (
                    number("demand", demand),
                    appearance.at_work(drawn_as, payer_colour(demand), has_band, self.radius),
                )
            )
        marked += [
            (number("demand", demand), [appearance.demand_arc(payer_colour(demand))])
            for demand in focus.offered
        ]
        return [(element, self.table.numbers(marks)) for element, marks in marked]
