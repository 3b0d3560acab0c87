"""What a site's pages and forms may ask of its worker, by the name of the method."""

from collections.abc import Sequence
from typing import Any

from cover.backend.answering import Request
from cover.backend.exporting import Moment, exported, linked
from cover.backend.forms import Delivery, Download, Offer, Part, Response, as_json, within
from cover.backend.generating import generated, mended
from cover.backend.opening import opened
from cover.backend.pages import Answer, Pages
from cover.backend.playing import true_optimum
from cover.backend.reports.reductions import Opened, reductions_report
from cover.backend.reports.relaxations import relaxations_report
from cover.formats.document import View

Sent = dict[str, Any]


class Calls:
    def __init__(self, pages: Pages) -> None:
        self._pages = pages
        self._opened: Opened | None = None

    def page(self, request: Sent) -> Answer:
        return self._pages.answer(_request(request))

    def whole(self, request: Sent) -> Answer:
        """The same page, after a first look at its run."""
        return self._pages.answer(_request(request)._replace(look=None))

    def optimum(self, request: Sent) -> Answer:
        moment = self._moment(request, {})
        return Answer(true_optimum(moment.instance, moment.algorithm))

    def report(self, request: Sent, values: Sent) -> Answer:
        return Answer({"parts": as_json(self._report(request, values))})

    def offered(self, request: Sent, values: Sent) -> Answer:
        """The file that a report offers."""
        offer = next(
            part for part in within(self._report(request, values)) if isinstance(part, Offer)
        )
        return Answer({}, offer.make().encode())

    def generated(self, problem: str, values: Sent) -> Answer:
        return _answer(generated(problem, values))

    def opened(self, problem: str, values: Sent) -> Answer:
        response = opened(problem, values)
        for part in response.outcome:
            if isinstance(part, Delivery) and part.reduction:
                self._opened = part.graphs[0].digest, part.reduction
        return _answer(response)

    def mended(self, request: Sent, values: Sent) -> Answer:
        return _answer(mended(self._pages.finder.shown(_request(request)).graph.instance, values))

    def linked(self, request: Sent, moment: Sent, values: Sent) -> Answer:
        return _answer(linked(self._moment(request, moment), values))

    def exported(self, request: Sent, moment: Sent, values: Sent) -> Answer:
        return _answer(exported(self._moment(request, moment), values, has_matplotlib=False))

    def _report(self, request: Sent, values: Sent) -> Sequence[Part]:
        shown, compute = self._pages.finder.shown(_request(request)), self._pages.compute
        if request["page"] == "Reductions":
            return reductions_report(shown, values, compute, self._opened)
        return relaxations_report(shown, values, compute)

    def _moment(self, request: Sent, moment: Sent) -> Moment:
        subject = self._pages.subject(_request(request)._replace(look=None))
        instance, algorithm = self._pages.played(subject).instance, subject.snapshot.algorithm
        view = View(**moment["view"]) if moment.get("view") else None
        step, theme = moment.get("step", 0), moment.get("theme", "")
        return Moment(instance, algorithm, step, view, theme, moment.get("address", ""))


def _answer(response: Response) -> Answer:
    files = (part.data for part in response.outcome if isinstance(part, Download))
    return Answer(as_json(response), next(files, b""))


def _request(sent: Sent) -> Request:
    return Request.of(sent["page"], sent)
