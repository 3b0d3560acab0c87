"""An exercise as an A4 page, empty or filled in."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import compress, groupby

import segno

from cover.base.errors import InputError
from cover.exercises.choosing import Exercise
from cover.formats.document import Snapshot, snapshot_document
from cover.formats.link import make_link
from cover.model.numbers import INF, show
from cover.model.result import bought_items
from cover.render.layout.geometry import Rect
from cover.render.looks.shapes import Path, Scene, Shape, Text, moved, rectangle
from cover.render.looks.style import THEMES, text_width, wrapped
from cover.render.pictures.figure import figure_of, still
from cover.story.words import worded
from cover.story.worksheet import NOTHING, Row, Table, listed

# All sizes are in points. The margins also suit a printer with US Letter paper.
WIDTH, HEIGHT = 595, 842
_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 551, 48, 790
_FONT, _LINE, _HEADING = 10.0, 13.5, 17
_TALLEST_ROW, _LEAST_PICTURE, _LARGEST_ZOOM = 22, 250, 0.85
_TALLEST_COST_ROW = 30
_MIDDLE, _LEAST_ASIDE, _SQUARE = 300, 180, 14
# The screen's pale edges would not survive a photocopier.
_THEME = {**THEMES["light"], "track": "#aab3c2"}
_INK, _MUTED, _ANSWER = _THEME["ink"], _THEME["muted"], _THEME["paid"]


class Sheet:
    def __init__(self, exercise: Exercise, number: int, footer: str) -> None:
        self.exercise, self.number, self.footer = exercise, number, footer
        self.run, self.is_textbook = exercise.run, exercise.is_textbook
        self.has_cost_table = self.is_textbook and exercise.sheet.has_cost_table

    def blank(self, row_counts: list[int]) -> Scene:
        tables = [
            table._replace(rows=[("",) * len(table.columns)] * count)
            for table, count in zip(self.exercise.tables, row_counts)
        ]
        answer = self._answer()
        name = Text((_RIGHT, _TOP), f"Name: {'_' * 34}", _FONT, _MUTED, "end")
        blanks = answer._replace(rows=[("",) * len(answer.columns)])
        return self._page(f"Exercise {self.number}", name, [*tables, blanks], [], _working)

    def key(self, address: str) -> Scene:
        titled = replace(self.run.instance, title=f"Exercise {self.number}")
        link = make_link(snapshot_document(Snapshot(titled, 0, None, self.run.choice)), address)
        replay = Text(
            (_RIGHT, _TOP), "Replay this run, step by step →", _FONT, _ANSWER, "end", True, link
        )
        tables = [*self.exercise.tables, self._answer()]
        return self._page(
            f"Key to exercise {self.number}",
            replay,
            tables,
            self._chosen(),
            partial(_qr_code, link),
        )

    def _chosen(self) -> list[int]:
        return bought_items(self.run.instance, self.run.result)

    def _answer(self) -> Table:
        instance, result = self.run.instance, self.run.result
        owed = [key[1] for key in self.run.state_at(-1) if key[0] == "owed"]
        names = instance.names_of(instance.rules.buys.kind)
        row = listed(names, self._chosen()), listed(instance.demand_names, owed)
        figures = *row, show(result.cost), show(result.lower_bound)
        lines = "[[Penalties paid for]]", "Cost", "Lower bound Σξ"
        return Table("Solution", (f"Chosen {instance.rules.item_noun}s", *lines), [figures])

    def _page(
        self,
        title: str,
        corner: Text,
        tables: list[Table],
        chosen: list[int],
        aside: Callable[[Rect], Iterator[Shape]],
    ) -> Scene:
        """Lay out a page with two or three tables.

        `aside` draws the box between the first and the last. A third table stands to its left.
        """
        tables = list(map(self._with_columns_that_apply, tables))
        task = worded(self.exercise.sheet.task, not self.is_textbook)
        subject = f"{self.run.instance.rules.title}: {self.run.title} algorithm"
        subject += f", without {self.run.left_out}" * bool(self.run.left_out)
        shapes: list[Shape] = [
            Text((_LEFT, _TOP), title, 17, _INK, "start", True),
            corner,
            Text((_LEFT, _TOP + 22), subject, 11.5, _MUTED, "start"),
            Text((_LEFT, _BOTTOM + 14), self.footer, 7.5, _MUTED, "start"),
        ]
        y = _TOP + 30.0
        for paragraph in (task, self._givens()):
            # `wrapped` overestimates the width of text, so it is given a tenth more room.
            for line in wrapped(paragraph, _FONT, 1.1 * (_RIGHT - _LEFT)):
                shapes.append(Text((_LEFT, y := y + _LINE), line, _FONT, _INK, "start"))
            y += 4
        heads, rows = 2 * _HEADING + 6, [len(table.rows) for table in tables]
        room = _BOTTOM - y - _LEAST_PICTURE - heads
        row_height = min(
            _TALLEST_ROW,
            (room - (len(rows) - 1) * heads) / sum(rows),
            (room - heads - _LEAST_ASIDE) / (rows[0] + rows[-1]),
        )
        first, *middle, last = (heads + count * row_height for count in rows)
        bottom = _BOTTOM - last
        beside = bottom - max([_LEAST_ASIDE, *middle])
        statement = self._cost_table if self.has_cost_table else self._picture
        shapes += statement(chosen, y + 10, beside - first)
        shapes += aside(Rect(_MIDDLE + 12 if middle else _LEFT, beside + 6, _RIGHT, bottom))
        places = (beside - first, _RIGHT), *[(beside, _MIDDLE)] * len(middle), (bottom, _RIGHT)
        for table, (top, right) in zip(tables, places, strict=True):
            shapes += _table_shapes(table, top + 6, row_height, right)
        return Scene(WIDTH, HEIGHT, _THEME["paper"], title, shapes, 1)

    def _with_columns_that_apply(self, table: Table) -> Table:
        titles = [worded(title, not self.is_textbook) for title in table.columns]
        columns, *rows = (tuple(compress(row, titles)) for row in (titles, *table.rows))
        return Table(table.title, columns, rows)

    def _givens(self) -> str:
        """Return the text that says how to read the instance.

        The text lists the demands too, since their colours are lost when a sheet is copied in grey.
        """
        instance = self.run.instance
        rules, is_ordered = instance.rules, self.exercise.sheet.follows_order
        weights = "A weight stands on its edge, or beside its node; a node without one weighs 0."
        if self.has_cost_table:
            return "The table gives each site's weight, and the weight of its edge to each client."
        if "edge" not in rules.buys.weighed:
            weights = f"A weight stands beside its {rules.item_noun}."
        elif self.is_textbook and not any(node.weight for node in instance.nodes):
            weights = "A weight stands on its edge."
        weights += " Where no π is given, it is ∞." * (not self.is_textbook)
        if not rules.has_pairs and not is_ordered:
            return weights
        demands = [
            name if penalty == INF else f"{name} (π\u00a0=\u00a0{show(penalty)})"
            for name, penalty in zip(instance.demand_names, instance.penalties)
        ]
        lead = f"{rules.demand_noun.capitalize()}s{', in order' * is_ordered}"
        return f"{weights} {lead}: {', '.join(demands)}."

    def _cost_table(self, chosen: list[int], top: float, bottom: float) -> Iterator[Shape]:
        """Draw a table of costs with a row for each site. On the key, paid costs are ticked."""
        instance = self.run.instance
        edge_at = {frozenset(ends): edge for edge, ends in enumerate(instance.ends)}

        def row(site: int) -> Row:
            edges = [edge_at[frozenset((site, client))] for client in instance.client_nodes]
            is_open = any(edge in chosen for edge in edges)
            return (
                instance.names[site],
                show(instance.nodes[site].weight) + " ✓" * is_open,
                *(show(instance.edges[edge].weight) + " ✓" * (edge in chosen) for edge in edges),
            )

        rows = list(map(row, instance.rules.sites(instance)))
        table = Table("Costs", ("Site", "To open", *instance.demand_names), rows)
        height = min(_TALLEST_COST_ROW, (bottom - top - 3 * _HEADING) / len(rows))
        return _table_shapes(table, top, height, _RIGHT, _INK)

    def _picture(self, chosen: list[int], top: float, bottom: float) -> Iterator[Shape]:
        figure = figure_of(still(self.run.instance, bought=chosen), 0, _THEME, "")
        zoom = min(_LARGEST_ZOOM, (_RIGHT - _LEFT) / figure.width, (bottom - top) / figure.height)
        corner = (WIDTH - zoom * figure.width) / 2, (top + bottom - zoom * figure.height) / 2
        return (moved(shape, zoom, *corner) for shape in figure.shapes)


def _working(box: Rect) -> Iterator[Shape]:
    yield Text((box.left, box.top + _HEADING / 2), "Working", _FONT + 0.5, _INK, "start", True)
    xs = range(int(box.left), int(box.right) + 1, _SQUARE)
    ys = range(int(box.top) + _HEADING, int(box.bottom) + 1, _SQUARE)
    yield from (Path([(x, ys[0]), (x, ys[-1])], _THEME["track"], 0.3) for x in xs)
    yield from (Path([(xs[0], y), (xs[-1], y)], _THEME["track"], 0.3) for y in ys)


def _qr_code(link: str, box: Rect) -> Iterator[Shape]:
    yield Text(
        (box.left, box.top + _HEADING / 2), "Scan for the replay", _FONT + 0.5, _INK, "start", True
    )
    try:
        rows = segno.make_qr(link, error="l").matrix
    except segno.DataOverflowError:
        raise InputError("The address is too long for the key's QR code.") from None
    # A QR code needs a margin of four squares on each side.
    unit = min(box.size[0], box.size[1] - _HEADING, 200) / (len(rows) + 8)
    left, top = box.left + 4 * unit, box.top + _HEADING + 4 * unit
    for y, row in enumerate(rows):
        for is_dark, run in groupby(range(len(row)), row.__getitem__):
            if is_dark:
                xs = list(run)
                yield rectangle(
                    left + xs[0] * unit, top + y * unit, len(xs) * unit, 1.02 * unit, "#000000"
                )


def _table_shapes(
    table: Table, top: float, row_height: float, right: float, colour: str = _ANSWER
) -> Iterator[Shape]:
    yield Text((_LEFT, top + _HEADING / 2), table.title, _FONT + 0.5, _INK, "start", True)
    top, width = top + _HEADING, (right - _LEFT) / len(table.columns)
    lines = [top, *(top + _HEADING + at * row_height for at in range(len(table.rows) + 1))]
    yield rectangle(_LEFT, top, right - _LEFT, _HEADING, _THEME["plate"])
    yield from (Path([(_LEFT, y), (right, y)], _MUTED, 0.5) for y in lines)
    for x in (_LEFT + at * width for at in range(len(table.columns) + 1)):
        yield Path([(x, top), (x, lines[-1])], _MUTED, 0.5)
    yield from _cells(table.columns, top + _HEADING / 2, width, _INK)
    for row, y in zip(table.rows, lines[1:]):
        yield from _cells(row, y + row_height / 2, width, colour)


def _cells(row: Row, y: float, width: float, colour: str) -> Iterator[Shape]:
    for at, text in enumerate(row):
        if text:
            size = min(_FONT, _FONT * width / text_width(text, _FONT))
            yield Text(
                (_LEFT + (at + 0.5) * width, y), text, size, _MUTED if text == NOTHING else colour
            )
