"""The built-in examples, which are the instance files in assets/examples.

Each file has an `example` key, which gives its position in the list and says what to watch for.
"""

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from cover.algorithms.table import usual_choice
from cover.base.errors import InputError
from cover.base.paths import ASSETS
from cover.formats.document import Snapshot
from cover.formats.recognition import open_file, read_file
from cover.model.instance import Instance


class Example(NamedTuple):
    name: str
    path: Path
    snapshot: Snapshot
    # The text that tells the user what to watch for in the run.
    watch: str
    # The marks that the run's steps must have for `watch` to be true.
    shows: tuple[str, ...]

    @property
    def instance(self) -> Instance:
        return self.snapshot.instance


@cache
def gallery() -> dict[str, Example]:
    found = []
    for path in (ASSETS / "examples").glob("*.json"):
        file = read_file(path)
        about, snapshot = json.loads(file.data)["example"], open_file(file).snapshot
        choice = snapshot.algorithm or usual_choice(snapshot.instance.rules)
        snapshot = replace(snapshot, algorithm=choice)
        found.append(
            (
                about["order"],
                Example(path.stem, path, snapshot, about["watch"], tuple(about["shows"])),
            )
        )
    return {example.name: example for _, example in sorted(found, key=lambda entry: entry[0])}


def example_named(name: str, among: Mapping[str, Example] | None = None) -> Example:
    among = gallery() if among is None else among
    if name not in among:
        raise InputError(f"There is no example {name[:40]!r}.")
    return among[name]


def examples() -> list[str]:
    """Return the names of the built-in examples.

    `load`, `solve`, `trace`, `bounds` and `check` accept such a name in place of a path.

    Returns
    -------
    list of str
        The names. Every problem has an example whose name ends in "-tour", which is a good example
        to watch first.

    Examples
    --------
    >>> import cover
    >>> [name for name in cover.examples() if name.startswith("set-cover")]
    ['set-cover-tour', 'set-cover-penalty', 'set-cover-textbook', 'set-cover-tight']
    >>> cover.load("set-cover-tour").problem
    'set-cover'
    """
    return list(gallery())
