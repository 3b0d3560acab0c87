"""The calls that a site's page can make to its worker. Each is named by its method here."""

from typing import Any

from cover.backend.answering import Request
from cover.backend.exporting import Moment, exported, linked
from cover.backend.forms import Delivery, Download, Part, Response, as_json, within
from cover.backend.generating import generated, mended
from cover.backend.opening import opened
from cover.backend.packing import Answer, screen_answer
from cover.backend.pages import Pages, Report, RunToPlay, Screen
from cover.backend.widgets import Offer

Sent = dict[str, Any]


class Calls:
    def __init__(self, pages: Pages) -> None:
        self._pages = pages

    def page(self, request: Sent) -> Answer:
        return screen_answer(self._pages, _request(request))

    def whole(self, request: Sent) -> Answer:
        """Answer the same page with its whole run, after a first look."""
        return screen_answer(self._pages, _request(request)._replace(first_look=None))

    def optimum(self, request: Sent) -> Answer:
        return Answer(self._pages.optimum(self._run(request)))

    def report(self, request: Sent, values: Sent) -> Answer:
        return Answer({"parts": as_json(self._parts(request, values))})

    def offered(self, request: Sent, values: Sent, name: str) -> Answer:
        """Make the file that the page offers under this name."""
        offers = (part for part in within(self._parts(request, values)) if isinstance(part, Offer))
        data = next(offer for offer in offers if offer.name == name).make()
        return Answer({}, data.encode() if isinstance(data, str) else data)

    def generated(self, problem: str, values: Sent) -> Answer:
        return _answer(generated(problem, values))

    def opened(self, problem: str, values: Sent) -> Answer:
        response = opened(problem, values)
        for part in response.outcome:
            if isinstance(part, Delivery):
                self._pages.remember(part)
        return _answer(response)

    def mended(self, request: Sent, values: Sent) -> Answer:
        open_graph = self._screen(request).open_graph
        assert open_graph
        return _answer(mended(open_graph.graph.instance, values))

    def linked(self, request: Sent, moment: Sent, values: Sent) -> Answer:
        return _answer(linked(self._moment(request, moment), values))

    def exported(self, request: Sent, moment: Sent, values: Sent) -> Answer:
        return _answer(exported(self._moment(request, moment), values, has_matplotlib=False))

    def _screen(self, request: Sent) -> Screen:
        return self._pages.screen(_request(request))

    def _run(self, request: Sent) -> RunToPlay:
        run = self._screen(request).content
        assert isinstance(run, RunToPlay)
        return run.whole

    def _parts(self, request: Sent, values: Sent) -> list[Part]:
        """Return the widgets of a report, or those that stand in for a player."""
        content = self._screen(request).content
        if isinstance(content, Report):
            return content.parts(values)
        played = isinstance(content, RunToPlay) and self._pages.played(content.whole)
        return played if isinstance(played, list) else []

    def _moment(self, request: Sent, moment: Sent) -> Moment:
        return self._pages.moment(self._run(request), moment, moment["address"])


def _answer(response: Response) -> Answer:
    files = (part.data for part in response.outcome if isinstance(part, Download))
    return Answer(as_json(response), next(files, b""))


def _request(sent: Sent) -> Request:
    return Request.of(sent["page"], sent)
