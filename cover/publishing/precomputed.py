"""Computes the answer for every example, lesson page and task, so a site shows them at once."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from cover.algorithms.table import algorithm_for, traced_choices, unpruned_choices
from cover.backend.answering import Request, on_the_spot
from cover.backend.learning import MAP, turned_page
from cover.backend.packing import screen_answer
from cover.backend.pages import RunToPlay, Screen
from cover.base.errors import InputError
from cover.base.progress import Progress
from cover.formats.address import Address
from cover.formats.document import Snapshot
from cover.model.rooted_graph import RootedGraph
from cover.publishing.contents import Contents


class Precomputed(NamedTuple):
    # The browser looks the answer up by these keys. Each is a JSON list of the page's name and the
    # values of `Request.asked`.
    keys: list[str]
    answer: bytes
    # Whether computing the answer again needs HiGHS, which an offline visitor may not have.
    needs_highs: bool


def precomputed(contents: Contents, has_editor: bool, progress: Progress) -> Iterator[Precomputed]:
    pages = contents.pages(on_the_spot)
    groups = list(_groups(contents, has_editor))
    for done, (place, page, addresses) in enumerate(groups):
        progress(done / len(groups), f"Solving {place}")
        request = Request(page, addresses[0])
        answer = screen_answer(pages, request)
        if "fault" in answer.head:
            # The graph is too large for the editor. The site's worker will tell the visitor so.
            if page == "Draw":
                continue
            raise InputError(f"Cannot publish {place}: {answer.head['fault']}")
        screen = pages.screen(request)
        lacks_optimum = answer.bulk and not json.loads(answer.bulk)["game"]["optimum"]
        if lacks_optimum and isinstance(screen.content, RunToPlay):
            answer.head["player"]["optimum"] = pages.optimum(screen.content)
        keys = [_key(page, address) for address in addresses]
        yield Precomputed(keys, answer.packed(), _needs_highs(contents, request, screen))


def _needs_highs(contents: Contents, request: Request, screen: Screen) -> bool:
    if screen.open_graph:
        snapshot, shows_lp = screen.open_graph.graph.snapshot, False
    elif request.page == "Practice":
        return False
    else:
        page = turned_page(request, contents.lessons).page
        snapshot, shows_lp = page.snapshot, "LP" in page.show
    return shows_lp or algorithm_for(RootedGraph(snapshot.instance), None).uses_floats


def _groups(contents: Contents, has_editor: bool) -> Iterator[tuple[str, str, list[Address]]]:
    """Yield a description, a page and all the addresses for each answer to compute.

    The first address is complete. The others mean the same, but omit defaults or number the lesson.
    """
    for at, (name, example) in enumerate(contents.examples.items()):
        for choice in _choices(example.snapshot):
            names = [name, *[""] * (not at)]
            choices = [choice, *[""] * (choice == example.snapshot.algorithm)]
            addresses = [Address(example=n, algorithm=c) for n in names for c in choices]
            for page in ("Play", "Draw")[: 1 + has_editor]:
                yield name, page, addresses
    yield "the map of the course", "Learn", [Address(lesson=MAP), Address()]
    for at, lesson in enumerate(contents.lessons):
        for each in lesson.pages:
            pages = [each.name, *[""] * (each is lesson.pages[0])]
            addresses = [
                Address(lesson=n, page=p) for n in (lesson.name, str(at + 1)) for p in pages
            ]
            addresses += [Address(page=each.name)] * (not at)
            yield f"page {each.name} of the lesson {lesson.name}", "Learn", addresses
    for name in ["", *contents.tasks.tasks] * has_editor:
        yield f"the task {name}" if name else "the list of tasks", "Practice", [Address(task=name)]


def _choices(snapshot: Snapshot) -> list[str]:
    """Return the choices that the algorithms' buttons lead to. Python computes any other."""
    rules = snapshot.instance.rules
    choices, unpruned = list(traced_choices(rules)), unpruned_choices(rules)
    if snapshot.algorithm in unpruned.values():
        return [unpruned.get(choice, choice) for choice in choices]
    return choices


def _key(page: str, address: Address) -> str:
    asked = Request(page, address).asked
    return json.dumps([page, *asked], ensure_ascii=False, separators=(",", ":"))
