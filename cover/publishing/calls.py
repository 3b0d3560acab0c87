"""What a site's pages and dialogs may ask of its worker, by the name of the method."""

import secrets
from dataclasses import replace
from typing import Any

from cover.backend.answering import Request
from cover.backend.exporting import Moment, file_name, link_to, offer
from cover.backend.learning import themed_svgs
from cover.backend.opening import GLIMPSE_TITLE, HEADERS, look_at, look_at_several
from cover.backend.playing import true_optimum
from cover.backend.trees import generated_tree, spanned_tree, tree_with_demands
from cover.base.errors import CoverError
from cover.exports.catalogue import FORMATS
from cover.formats.columns import Columns
from cover.formats.document import View
from cover.formats.link import reach_remark
from cover.formats.recognition import File, Options
from cover.publishing.pages import Answer, Pages

Sent = dict[str, Any]


class Calls:
    def __init__(self, pages: Pages) -> None:
        self._pages = pages

    def page(self, request: Sent) -> Answer:
        return self._pages.answer(_request(request))

    def optimum(self, request: Sent) -> Answer:
        moment = self._moment(request, {})
        return Answer(true_optimum(moment.instance, moment.algorithm))

    def link(self, request: Sent, moment: Sent, address: str) -> Answer:
        link = link_to(self._moment(request, moment), address)
        return Answer({"link": link, "remark": reach_remark(link)})

    def export(self, request: Sent, moment: Sent, extension: str, content: str) -> Answer:
        """A PNG comes as SVG, for the browser to paint."""
        chosen = self._moment(request, moment)
        data, picture, text = offer(chosen, "svg" if extension == "png" else extension, content)
        name, media_type = file_name(chosen.instance, extension), FORMATS[extension].media_type
        return Answer({"name": name, "type": media_type, "picture": picture, "text": text}, data)

    def generate(self, **settings: Any) -> Answer:
        return Answer({"tree": generated_tree(**settings).for_browser()})

    def mend(self, request: Sent, demands: int) -> Answer:
        """Add that many demands; without any, take the spanning tree."""
        instance = self._pages.finder.shown(_request(request)).tree.instance
        seed = secrets.randbelow(1000)
        tree = tree_with_demands(instance, demands, seed) if demands else spanned_tree(instance)
        return Answer({"tree": tree.for_browser(), "isEdit": bool(demands)})

    def look(self, files: dict[str, File], choices: Sent, columns: Sent, problem: str) -> Answer:
        nodes, demands = files.get("nodes"), files.get("demands")
        options = replace(
            _options(choices), columns=Columns(**columns), nodes=nodes, demands=demands
        )
        preview, opened = look_at(files["main"], options, problem)
        head = preview._asdict()
        if isinstance(opened, CoverError):
            return Answer({**head, "fault": str(opened)})
        head.update(tree=opened.tree.for_browser(), size=opened.tree.size, notes=opened.notes)
        pictures = themed_svgs(opened.glimpse, GLIMPSE_TITLE)
        head["glimpse"] = {"pictures": pictures, "description": GLIMPSE_TITLE}
        return Answer({**head, "caption": opened.caption})

    def look_at_several(self, files: dict[str, File], choices: Sent, problem: str) -> Answer:
        trees, reports, label = look_at_several(list(files.values()), _options(choices), problem)
        sent = [tree.for_browser() for tree in trees]
        return Answer({"trees": sent, "reports": reports, "label": label})

    def _moment(self, request: Sent, moment: Sent) -> Moment:
        subject = self._pages.subject(_request(request))
        instance, algorithm = self._pages.played(subject).instance, subject.snapshot.algorithm
        view = View(**moment["view"]) if moment.get("view") else None
        return Moment(instance, algorithm, moment.get("step", 0), view, moment.get("theme", ""))


def _options(choices: Sent) -> Options:
    encoding, kind = choices["encoding"] or None, choices["format"] or None
    return Options(header=HEADERS[choices["header"]], encoding=encoding, format=kind)


def _request(sent: Sent) -> Request:
    return Request.of(sent["page"], sent)
