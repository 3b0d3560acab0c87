"""The examples, lessons and tasks of a site: first the lecturer's own, and then Cover's."""

import io
import pickle
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from cover.backend.answering import Compute
from cover.backend.exporting import stem_of
from cover.backend.graphs import algorithm_in_force
from cover.backend.pages import Pages
from cover.base.errors import InputError
from cover.formats.document import Snapshot
from cover.sources.gallery import Example, gallery
from cover.sources.lessons import Lesson, current_lessons, read_lessons
from cover.sources.tasks import Catalogue, faultless_catalogue


class Contents(NamedTuple):
    examples: dict[str, Example]
    lessons: list[Lesson]
    tasks: Catalogue

    def pages(self, compute: Compute) -> Pages:
        return Pages(self.examples, compute, lambda: (self.lessons, []), tasks=lambda: self.tasks)

    def packed(self) -> bytes:
        return pickle.dumps(list(map(_packed, self)), protocol=5)


def unpacked_pages(data: bytes, compute: Compute) -> Pages:
    """Return the pages of packed contents.

    The lessons and the tasks are unpacked only when a page asks for them. Unpacking them at once
    would delay Python's start on every page.
    """
    examples, lessons, tasks = (cache(partial(_unpacked, part)) for part in pickle.loads(data))
    return Pages(examples(), compute, lambda: (lessons(), []), tasks=tasks)


def gathered(
    graphs: Sequence[tuple[str, Snapshot]], folder: Path | None, task_folder: Path | None = None
) -> Contents:
    """Combine the lecturer's graphs, lessons and tasks with Cover's own.

    Each graph comes with its file's name. A lecturer's lesson replaces Cover's lesson of the same
    name.
    """
    examples: dict[str, Example] = {}
    for title, snapshot in graphs:
        name = stem = stem_of(title) or "tree"
        for number in range(2, len(graphs) + 3):
            name = f"{stem}-{number}" if name in examples or name in gallery() else name
        instance = replace(snapshot.instance, title=snapshot.instance.title or title[:200])
        algorithm = algorithm_in_force(instance.rules, snapshot.algorithm)
        examples[name] = Example(name, Path(), Snapshot(instance, algorithm=algorithm), "", ())
    own = _lessons_in(folder) if folder else []
    bundled = [each for each in current_lessons()[0] if all(each.name != o.name for o in own)]
    return Contents(examples | gallery(), own + bundled, faultless_catalogue(task_folder))


def _lessons_in(folder: Path) -> list[Lesson]:
    lessons, faults = read_lessons(folder)
    if faults:
        raise InputError(" ".join(map(str, faults)))
    if not lessons:
        raise InputError(f"There is no lesson, as a .toml file, in the folder {folder}.")
    return lessons


def _packed(part: object) -> bytes:
    stream = io.BytesIO()
    _Packer(stream, protocol=5).dump(part)
    return stream.getvalue()


def _unpacked(data: bytes) -> Any:
    return _Unpacker(io.BytesIO(data)).load()


class _Packer(pickle.Pickler):
    """A pickler that sorts frozen sets and leaves out paths.

    Sorting gives the same site the same bytes every time. Paths would reveal the lecturer's
    folders.
    """

    def persistent_id(self, obj: Any) -> Any:
        return sorted(obj) if isinstance(obj, frozenset) else "" if isinstance(obj, Path) else None


class _Unpacker(pickle.Unpickler):
    def persistent_load(self, pid: Any) -> Any:
        return frozenset(pid) if isinstance(pid, list) else Path()
