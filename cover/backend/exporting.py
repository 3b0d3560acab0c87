"""What a page needs to offer a moment: its link, and a file with a preview."""

import re
from typing import NamedTuple

from cover.backend.playing import run_of
from cover.base.progress import Progress, quiet
from cover.exports.catalogue import FORMATS, Order
from cover.exports.svg import svg_text
from cover.formats.document import View
from cover.model.instance import Instance

_PREVIEWED_LINES, _PREVIEWED_LETTERS = 14, 4_000
_LARGEST_PICTURE = 3_000_000
PURPOSES = {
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
CONTENTS = {
    "slide": ("Slide", ""),
    "figure": ("Figure", "The whole tree at this step and nothing else, for a paper."),
    "plain": ("Bare instance", "The tree with its weights and demands, and no payments."),
}


class Offer(NamedTuple):
    data: bytes
    # As SVG, or else the start of the file's text. Both are empty for a picture too large.
    picture: str = ""
    text: str = ""


class Moment(NamedTuple):
    instance: Instance
    algorithm: str | None
    step: int
    view: View | None
    theme: str


def link_to(moment: Moment, address: str) -> str:
    run = run_of(moment.instance, moment.algorithm)
    return run.link(moment.step, address=address, view=moment.view)


def stem_of(title: str) -> str:
    """Fit for a file's name or an address. It may be empty."""
    return re.sub(r"\W+", "-", title.lower()).strip("-")[:60]


def file_name(instance: Instance, extension: str) -> str:
    return f"{stem_of(instance.title or instance.rules.title) or 'cover'}.{extension}"


def offer(moment: Moment, extension: str, content: str, progress: Progress = quiet) -> Offer:
    """A file of the whole run is previewed by the step that it was asked for at."""
    run, is_figure = run_of(moment.instance, moment.algorithm), content == "figure"
    step = run.step_number(moment.step)
    order = Order(run, step, moment.view, moment.theme, progress, is_figure, content == "plain")
    chosen = FORMATS[extension]
    data = chosen.bytes_of(order)
    if chosen.is_data:
        start = data[:_PREVIEWED_LETTERS].decode("utf-8-sig", "ignore")
        return Offer(data, text="\n".join(start.splitlines()[:_PREVIEWED_LINES]))
    picture = svg_text(order.scene())
    return Offer(data, picture if len(picture) <= _LARGEST_PICTURE else "")
