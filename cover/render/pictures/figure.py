"""Pictures of the graph alone: at one step of a run, or outside any run."""

from collections.abc import Collection, Iterator, Mapping

from cover.model.instance import Instance
from cover.model.numbers import Number, brief
from cover.model.rooted_graph import RootedGraph
from cover.render.layout.geometry import Rect, union
from cover.render.layout.stages import STAGES
from cover.render.looks.element_states import ElementState, StateReader
from cover.render.looks.problem_looks import look_of
from cover.render.looks.shapes import Scene, Shape, extent_of, moved
from cover.render.looks.style import Point, Size, Theme
from cover.render.pictures.mark_shapes import shapes_of
from cover.render.pictures.picture import Picture, PictureStep, require_drawable
from cover.story.ledger import Ledger
from cover.story.steps import Change, Focus, Key

# This scale makes the text 8.4 pt in print. The longest side, also in points, is kept well below
# five metres, which is about the most that TeX and PDF allow.
_POINTS_A_UNIT, _LONGEST_SIDE = 0.6, 5000
_BORDER = 3
Places = dict[str, list[list[Point]]]


def figure_of(
    picture: Picture, step: int, theme: Theme, description: str, stage: Size = STAGES[0]
) -> Scene:
    """Return a scene of the whole graph at one step, cropped to what is drawn."""
    shapes = shapes_of(picture, picture.layouts.for_stage(stage), step, theme)
    extent = _cropped(shapes)
    width, height = (round(side) for side in extent.size)
    shapes = [moved(shape, 1, -extent.left, -extent.top) for shape in shapes]
    unit = min(_POINTS_A_UNIT, _LONGEST_SIDE / max(width, height))
    return Scene(width, height, theme["paper"], description, shapes, unit)


def places_in_figure(picture: Picture, step: int, theme: Theme, stage: Size) -> Places:
    """Return the lines that each node, edge and demand takes up in `figure_of`'s scene.

    The keys are like "node3". A node is a line with a single point.
    """
    instance, layout = picture.instance, picture.layouts.for_stage(stage)
    extent, first_edge = _cropped(shapes_of(picture, layout, step, theme)), len(instance.nodes)

    def line(element: int, anchor: str) -> list[Point]:
        points = layout["frames"][element].get(anchor, [])
        return [(round(x - extent.left), round(y - extent.top)) for x, y in points]

    nodes = [line(node, "centre") for node in range(first_edge)]
    edges = [line(first_edge + edge, "line") for edge in range(len(instance.edges))]
    places = {f"node{at}": [own] for at, own in enumerate(nodes)}
    places |= {f"edge{at}": [own] for at, own in enumerate(edges)}
    for at, (ends, path) in enumerate(zip(instance.covered_ends, picture.paths)):
        places[f"demand{at}"] = [*(nodes[end] for end in ends), *(edges[edge] for edge in path)]
    return places


def _cropped(shapes: list[Shape]) -> Rect:
    return union(map(extent_of, shapes) if shapes else [Rect(0, 0, 1, 1)]).grown(_BORDER)


def still(
    instance: Instance,
    *,
    fractions: Mapping[Key, Number] | None = None,
    bought: Collection[int] = (),
    focus: Focus | None = None,
) -> Picture:
    """Return a picture of the instance outside any run.

    `fractions` has the values of an LP's variables to show, and `bought` has a solution's items.
    """
    require_drawable(instance)
    ledger = Ledger()
    ledger.apply(Change(key, 0, look) for key, look in _looks_of(instance, bought))
    reader = StateReader(instance, ledger)
    states, first_edge = list(reader), reader.elements.first_edge
    weights = [node.weight for node in instance.nodes] + [edge.weight for edge in instance.edges]
    for element, weight in enumerate(weights if fractions is not None else ()):
        name = ("x_v", element) if element < first_edge else ("x_e", element - first_edge)
        if states[element].role == "implied" and (fractions or {}).get(name):
            states[element] = ElementState()
        if not states[element].role:
            states[element] = _fractional(states[element], (fractions or {}).get(name, 0), weight)
    return Picture(
        RootedGraph(instance), states, [PictureStep({}, focus or Focus())], is_still=True
    )


def _looks_of(instance: Instance, items: Collection[int]) -> Iterator[tuple[Key, str]]:
    rules, nodes = instance.rules, set(items)
    if rules.buys.kind == "edge":
        yield from ((("role", edge), "chosen") for edge in items)
        nodes = {end for edge in items for end in instance.ends[edge]}
    # A demand shows as met if one of its meeting nodes is bought, or an edge that ends at it.
    meeting = rules.demand_nodes if rules.buys.kind == "edge" else rules.meeting_nodes
    for demand, own in enumerate(meeting(instance) if look_of(instance).ticks_nodes else ()):
        if nodes.intersection(own):
            yield ("met", demand), "met"
    yield from ((("node role", node), "bought") for node in nodes)


def _fractional(state: ElementState, x: Number, weight: Number) -> ElementState:
    if not (x or weight):
        return state
    figure = f"{brief(x)} × {brief(weight)}" if weight else brief(x)
    fills = ((None, min(1.0, float(x))),) if x else ()
    return state._replace(figure=figure, fills=fills, is_free=False)
