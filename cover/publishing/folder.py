"""Writes a site into a folder without harming any other files there."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path

from cover.base.errors import InputError
from cover.exports.files import make_folder, write_whole

# This file lists the name and the digest of every file that Cover wrote into the folder.
LIST = ".cover-site.json"
_Listed = set[tuple[str, str]]


def write_site(folder: Path, files: dict[str, bytes]) -> None:
    """Write the files in the given order, and delete the files that the site no longer needs.

    A file is replaced or deleted only if Cover wrote it and nobody has changed it since.
    """
    old, new = _listed(make_folder(folder)), {(n, _digest(data)) for n, data in files.items()}
    known = old | new
    for name in files:
        if (folder / name).exists() and (name, _digest_at(folder / name)) not in known:
            raise InputError(
                f"{folder / name} is in the way, and Cover did not write it so. Move it, or "
                "publish to another folder. Nothing was changed."
            )
    # List the files before writing them, so that the next attempt can finish an interrupted one.
    _note(folder, known)
    for name, data in files.items():
        make_folder((folder / name).parent)
        write_whole(folder / name, data)
    for name, digest in old:
        path = folder / name
        is_inside = path.resolve().is_relative_to(folder.resolve())
        if name not in files and is_inside and _digest_at(path) == digest:
            with suppress(OSError):
                path.unlink()
                path.parent.rmdir()  # This succeeds only if the folder is now empty.
    _note(folder, new)


def _listed(folder: Path) -> _Listed:
    try:
        return {(str(name), str(mark)) for name, mark in json.loads((folder / LIST).read_bytes())}
    except FileNotFoundError:
        return set()
    except (OSError, ValueError, TypeError):
        raise InputError(f"{folder / LIST} is damaged. Publish to an empty folder.") from None


def _note(folder: Path, listed: _Listed) -> None:
    lines = ",\n".join(map(json.dumps, sorted(listed)))
    write_whole(folder / LIST, f"[\n{lines}\n]\n".encode())


def _digest_at(path: Path) -> str:
    try:
        return _digest(path.read_bytes())
    except OSError:
        return ""


def _digest(data: bytes) -> str:
    # Ignore line endings, because Git on Windows changes them.
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()[:20]
