"""Read the pages of one lesson from its TOML file. docs/teaching.md describes the keys."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from cover.algorithms.table import (
    algorithm_for,
    all_traced_choices,
    choice_for,
    offered,
    pruned_choice,
)
from cover.base.errors import InputError
from cover.formats.document import Snapshot
from cover.formats.recognition import naming
from cover.model.instance import Instance
from cover.model.rooted_graph import RootedGraph
from cover.model.weighted_graph import Place, PlaceKind
from cover.practice.task import WrittenQuestion
from cover.render.lessons.annotations import Annotations
from cover.render.lessons.markdown import Parts, typeset
from cover.render.lessons.markup import PLACE_KINDS, place_named, plain_text, within
from cover.render.lessons.shrinking import require_shrinkable
from cover.render.lessons.untaught import Rule, Untaught
from cover.sources.gaps import DRAWN_CHAINS
from cover.sources.toml_files import (
    read_toml,
    refuse_swallowed_backslashes,
    snapshot_beside,
    text_at,
)
from cover.sources.written_questions import WRITTEN_KINDS, read_written
from cover.story.terms import GLOSSARY

_MODES = ("watch", "predict", "beat")
_SHOWS = (
    *("run", "programs", "natural LP", "strong LP", "both LPs", "gap", "printed", "shrunk"),
    *WRITTEN_KINDS,
)
_PANELS = ("close-up", "pseudocode", "prices", "chart")
_LONGEST_LABEL = 12


class Table(NamedTuple):
    title: str
    # A cell is plain text, or the typeset parts of a Markdown text.
    rows: Sequence[Sequence[str | Parts]]


class Page(NamedTuple):
    title: str
    paragraphs: list[str]
    snapshot: Snapshot
    mode: str
    show: str = _SHOWS[0]
    untaught: Untaught = Untaught()
    # The terms, and the rules of algorithms, that this page teaches.
    terms: frozenset[str] = frozenset()
    rules: frozenset[Rule] = frozenset()
    # The page's name in addresses. Only the pages without a name of their own are numbered, so
    # adding a named page breaks no link.
    name: str = ""
    tables: tuple[Table, ...] = ()  # A page with tables shows them in place of an instance.
    edges: tuple[int, ...] = ()  # the edges that the algorithm chooses as the paper prints it
    question: WrittenQuestion | None = None  # A page may show a task, whose kind is in `show`.
    # Only a page in Markdown has the next three fields. The `paragraphs` of such a page hold the
    # text without its markup.
    markup: Parts = ()
    panels: tuple[str, ...] | None = None  # those of the player's panels that the page shows
    annotations: Annotations = Annotations()

    @property
    def word_count(self) -> int:
        return sum(paragraph.count(" ") + 1 for paragraph in self.paragraphs)


def read_lesson_file(path: Path) -> tuple[str, list[Page], bool]:
    """Return the lesson's title, its pages, and whether it hides what later pages teach."""
    document, probed = read_toml(path, "lesson")
    pages = document.get("pages")
    if not isinstance(pages, list) or not pages:
        raise InputError("The lesson needs at least one [[pages]].")
    listed = [_page(page, f"Page {number}", path.parent) for number, page in enumerate(pages, 1)]
    if document.get("markdown") is True:
        for number, page in enumerate(probed["pages"], 1):
            refuse_swallowed_backslashes(page["text"], f"Page {number}")
        numbered = enumerate(zip(listed, pages), 1)
        listed = [_typeset(page, keys, f"Page {number}") for number, (page, keys) in numbered]
    numbers = map(str, count(1))
    listed = [page._replace(name=page.name or next(numbers)) for page in listed]
    if len({page.name for page in listed}) < len(listed):
        raise InputError("Two pages have the same name.")
    _require_linked_pages(listed)
    return text_at(document, "title", "The lesson"), listed, document.get("gradual") is True


def _page(page: Any, place: str, folder: Path) -> Page:
    if tables := _tables(page, place):
        snapshot = Snapshot(Instance([], []))
    else:
        snapshot = snapshot_beside(folder, text_at(page, "instance", place))
    algorithm = _algorithm(page, snapshot, place)
    step, mode = page.get("step", snapshot.step or 0), page.get("mode", _MODES[0])
    if type(step) is not int or step < 0 or mode not in _MODES:
        raise InputError(f"{place} needs a step from 0, and a mode out of {', '.join(_MODES)}.")
    last, show = page.get("last"), page.get("show", _SHOWS[0])
    if show not in _SHOWS or not (last is None or (type(last) is int and last >= step)):
        raise InputError(
            f"{place} needs a 'last' from its step on, and a 'show' out of {', '.join(_SHOWS)}."
        )
    with naming(place):
        if show == "shrunk":
            require_shrinkable(snapshot.instance)
        question = read_written(show, page, snapshot.instance) if show in WRITTEN_KINDS else None
        if show == "programs":
            show, question = "prices", _programs_as_prices(snapshot.instance)
    snapshot = replace(snapshot, step=step, algorithm=algorithm)
    paragraphs = [" ".join(part.split()) for part in text_at(page, "text", place).split("\n\n")]
    taught = _names(page, "teaches", GLOSSARY, place), _rules(page, snapshot, place)
    name = text_at(page, "name", place) if "name" in page else ""
    names = snapshot.instance.edge_names
    edges = tuple(sorted(map(names.index, _names(page, "edges", names, place))))
    shown = mode, "tables" if tables else show, Untaught(last)
    title = text_at(page, "title", place)
    return Page(title, paragraphs, snapshot, *shown, *taught, name, tables, edges, question)


def _programs_as_prices(instance: Instance) -> WrittenQuestion:
    """Lessons for earlier releases have `show = "programs"`, which takes no keys of its own.

    Such a page may have a demand from a node to itself. No solution could meet that demand, so it
    gets the penalty 0.
    """
    demands = [
        demand._replace(penalty=0) if source == target else demand
        for demand, (source, target) in zip(instance.demands, instance.demand_ends)
    ]
    return read_written("prices", {}, replace(instance, demands=demands))


def _algorithm(page: dict[str, Any], snapshot: Snapshot, place: str) -> str | None:
    """Return the choice that the page's keys `algorithm` and `prune` make."""
    choice: str | None = page.get("algorithm", snapshot.algorithm)
    if choice not in (None, *(known := all_traced_choices())):
        raise InputError(f"{place} needs an algorithm out of {', '.join(offered(known))}.")
    if "prune" not in page:
        return choice
    if not isinstance(page["prune"], bool):
        raise InputError(f"{place} needs true or false for 'prune', without quotes.")
    with naming(place):
        choice = choice_for(
            snapshot.instance.rules, choice and pruned_choice(choice), page["prune"]
        )
        return algorithm_for(RootedGraph(snapshot.instance), choice).choice


def _require_linked_pages(pages: list[Page]) -> None:
    names = [page.name for page in pages]
    for number, page in enumerate(pages, 1):
        for _, attributes, _ in within(page.markup):
            if attributes.get("data-lesson") == "" and attributes["data-page"] not in names:
                raise InputError(
                    f"Page {number} links to the page {attributes['data-page'][:40]!r}, but this "
                    f"lesson's pages are named {', '.join(names)}."
                )


def _typeset(page: Page, keys: dict[str, Any], place: str) -> Page:
    """Return the page with its Markdown typeset, and with the keys that only such a page has."""
    drawn = DRAWN_CHAINS.drawing() if page.show == "gap" else page.snapshot.instance
    panels = tuple(sorted(_names(keys, "panels", _PANELS, place)))
    with naming(place):
        markup = typeset(keys["text"], drawn)
        tables = tuple(
            Table(title, [[typeset(str(cell), drawn, True) for cell in row] for row in rows])
            for title, rows in page.tables
        )
        annotations = _annotations(keys, drawn, page.snapshot.step or 0)
    paragraphs = list(map(plain_text, markup))
    return page._replace(
        paragraphs=paragraphs, tables=tables, markup=markup, panels=panels, annotations=annotations
    )


def _annotations(keys: dict[str, Any], instance: Instance, step: int) -> Annotations:
    def place(words: object, kinds: Sequence[PlaceKind]) -> Place:
        for kind in kinds:
            if isinstance(words, str) and words.startswith(f"{kind} "):
                return place_named(instance, kind, words.removeprefix(kind))
        raise InputError(
            f"{str(words)[:60]!r} must begin with {' or '.join(kinds)}, as in 'node a'."
        )

    labels, highlighted = keys.get("labels", {}), keys.get("highlight", [])
    if not isinstance(labels, dict) or not all(map(_is_label, labels.values())):
        raise InputError(
            f"'labels' must look like {{ 'node a' = 'u' }}, with 1 to {_LONGEST_LABEL} characters "
            "in each label."
        )
    if not isinstance(highlighted, list):
        raise InputError("'highlight' must be a list like ['node a', 'edge a–b'].")
    return Annotations(
        tuple((place(words, ("node", "edge")), text.strip()) for words, text in labels.items()),
        tuple(place(words, PLACE_KINDS) for words in highlighted),
        step,
    )


def _is_label(text: object) -> bool:
    return isinstance(text, str) and text.isprintable() and 0 < len(text.strip()) <= _LONGEST_LABEL


def _tables(page: Any, place: str) -> tuple[Table, ...]:
    def cells(row: Any) -> list[str]:
        # list.copy raises TypeError for a string, which would otherwise pass as a row of letters.
        return [" ".join(cell.split()) for cell in list.copy(row)]

    try:
        listed = page.get("tables", ()) if isinstance(page, dict) else ()
        return tuple(
            Table(each["title"].strip(), list(map(cells, each["rows"]))) for each in listed
        )
    except (AttributeError, KeyError, TypeError):
        raise InputError(
            f"{place} needs a 'title' for each table, and 'rows' as lists of texts."
        ) from None


def _rules(page: dict[str, Any], snapshot: Snapshot, place: str) -> frozenset[Rule]:
    if "rules" not in page:
        return frozenset()
    algorithm = algorithm_for(RootedGraph(snapshot.instance), snapshot.algorithm)
    assert algorithm.story
    kinds = _names(page, "rules", algorithm.story.narrator.PSEUDOCODE, place)
    return frozenset((algorithm.key, kind) for kind in kinds)


def _names(page: dict[str, Any], key: str, known: Collection[str], place: str) -> frozenset[str]:
    names = page.get(key, [])
    if not isinstance(names, list) or any(name not in list(known) for name in names):
        raise InputError(f"{place} needs its '{key}' as a list out of {', '.join(known)}.")
    return frozenset(names)
