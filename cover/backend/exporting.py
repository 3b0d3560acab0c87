"""The dialog that exports and shares the step on screen."""

import re
from typing import NamedTuple

from cover.backend.forms import Dialog, Download, Form, Response, Values
from cover.backend.graphs import is_light
from cover.backend.playing import run_of
from cover.backend.widgets import StyledText, When, Widget, choice
from cover.base.errors import CoverError
from cover.base.progress import Progress, quiet
from cover.exports.catalogue import FORMATS, Order
from cover.exports.svg import svg_text
from cover.formats.document import View
from cover.formats.link import reach_remark
from cover.model.instance import Instance

_PREVIEWED_LINES, _PREVIEWED_LETTERS = 14, 4_000
_LARGEST_PICTURE = 3_000_000
_PURPOSES = {
    "json": "Opens in Cover at this step, with exact numbers.",
    "html": "This player in one file, for any web page. It needs no server and no network.",
    "svg": "This step, for slides and web pages.",
    "png": "This step, at 1920 by 1080.",
    "tex": "This step, for pdflatex.",
    "gif": "The whole run.",
    "pdf": "The whole run: each step with its sentence.",
    "csv": "The whole run, for a spreadsheet.",
    "graphml": "For Gephi, yEd or networkx.",
    "lp": "The model, for any LP solver.",
}
_CONTENTS = {"slide": "Slide", "figure": "Figure", "plain": "Bare instance"}
_FIGURE_PURPOSES = {
    "figure": "The whole graph at this step and nothing else, for a paper.",
    "plain": "The graph with its weights and demands, and no payments.",
}
# The browser must enlarge a PNG by the same factors as cover/exports/painted.py does.
_SLIDE_ZOOM, _FIGURE_ZOOM = 1.5, 2.4


class Moment(NamedTuple):
    """What the player showed when the visitor asked for an export."""

    instance: Instance
    algorithm: str | None
    step: int
    view: View | None
    theme: str
    # The address of the Play page, on which links are built.
    address: str = ""


def exporting_dialog() -> Dialog:
    formats = {key: f"{each.name} (.{key})" for key, each in FORMATS.items()}
    with_figures = [key for key, each in FORMATS.items() if each.has_figure]
    choices: list[Widget] = [
        StyledText("heading", "File"),
        choice("extension", "Format", formats, is_spread=True),
        When("extension", with_figures, [choice("content", "Content", _CONTENTS, is_spread=True)]),
        When("content", [None, "slide"], _captions("extension", _PURPOSES)),
        *_captions("content", _FIGURE_PURPOSES),
    ]
    link = Form([], linked, "Making the link", lambda moment, _: is_light(moment.instance))
    return Dialog("Export or share", [link, Form(choices, exported, "Exporting")])


def linked(moment: Moment, values: Values) -> Response:
    heading = StyledText("heading", f"Link to step {moment.step}")
    try:
        run = run_of(moment.instance, moment.algorithm)
        link = run.link(moment.step, address=moment.address, view=moment.view)
    except CoverError as error:
        return Response([heading, StyledText("note", str(error))])
    remark = reach_remark(link) or "The link holds the whole instance. The server keeps none."
    return Response([heading, StyledText("link", link), StyledText("caption", remark)])


def exported(
    moment: Moment, values: Values, progress: Progress = quiet, has_matplotlib: bool = True
) -> Response:
    extension, content = values["extension"], values.get("content", "slide")
    run, instance = run_of(moment.instance, moment.algorithm), moment.instance
    step, is_figure = run.step_number(moment.step), content == "figure"
    order = Order(run, step, moment.view, moment.theme, progress, is_figure, content == "plain")
    chosen, zoom = FORMATS[extension], 0.0
    if extension == "png" and not has_matplotlib:
        chosen, zoom = FORMATS["svg"], _SLIDE_ZOOM if content == "slide" else _FIGURE_ZOOM
    data = chosen.bytes_of(order)
    name = f"{stem_of(instance.title or instance.rules.title) or 'cover'}.{extension}"
    offer = Download(f"Download .{extension}", name, chosen.media_type, data, zoom)
    return Response([offer, _first_lines(data) if chosen.is_data else _picture(order)])


def stem_of(title: str) -> str:
    """Turn a title into a name that is safe in a file name or an address. It may be empty."""
    return re.sub(r"\W+", "-", title.lower()).strip("-")[:60]


def _captions(field: str, texts: dict[str, str]) -> list[Widget]:
    return [When(field, [value], [StyledText("caption", text)]) for value, text in texts.items()]


def _first_lines(data: bytes) -> Widget:
    start = data[:_PREVIEWED_LETTERS].decode("utf-8-sig", "ignore")
    return StyledText("file", "\n".join(start.splitlines()[:_PREVIEWED_LINES]))


def _picture(order: Order) -> Widget:
    """Preview the step on screen, even if the exported file holds the whole run."""
    picture = svg_text(order.scene())
    if len(picture) > _LARGEST_PICTURE:
        return StyledText("caption", "This picture is too large to preview.")
    return StyledText("svg", picture)
