"""Write a file so that a failure leaves the old file intact."""

import os
import secrets
import shutil
from pathlib import Path

from cover.base.errors import InputError


def write_whole(path: str | Path, data: bytes) -> None:
    try:
        # A pipe or a device must be written to directly, and not replaced by a file.
        if Path(path).exists() and not Path(path).is_file():
            Path(path).write_bytes(data)
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def make_folder(path: str | Path) -> Path:
    try:
        Path(path).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make the folder {path}: {error.strerror}.") from None
    return Path(path)


def _replace(target: Path, data: bytes) -> None:
    draft = target.with_name(f".cover-{secrets.token_hex(6)}.part")
    try:
        draft.write_bytes(data)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
