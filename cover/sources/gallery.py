"""The bundled examples: instance files in assets/examples with an `example` key."""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

from cover.base.paths import ASSETS
from cover.formats.recognition import open_file, read_file
from cover.model.instance import Instance


class Example(NamedTuple):
    name: str
    path: Path
    instance: Instance
    watch: str
    # The marks that its trace must hold for `watch` to be true.
    shows: tuple[str, ...]


@cache
def gallery() -> dict[str, Example]:
    found = []
    for path in (ASSETS / "examples").glob("*.json"):
        file = read_file(path)
        about, instance = json.loads(file.data)["example"], open_file(file).snapshot.instance
        found.append(
            (
                about["order"],
                Example(path.stem, path, instance, about["watch"], tuple(about["shows"])),
            )
        )
    return {example.name: example for _, example in sorted(found, key=lambda entry: entry[0])}


def examples() -> list[str]:
    """The names of the bundled examples. `load` takes them in place of a path."""
    return list(gallery())
