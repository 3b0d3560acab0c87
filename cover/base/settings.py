"""What a server's owner may set in the environment."""

import os
from typing import NamedTuple

from cover.base.errors import InputError


class Settings(NamedTuple):
    """Each field is read from an environment variable: `workers` from COVER_WORKERS, and so on."""

    workers: int = 4
    worker_megabytes: int = 4000
    # A job may run for this long in addition to its own time limits.
    job_seconds: int = 300


def read_settings() -> Settings:
    given = {}
    for name in Settings._fields:
        variable = f"COVER_{name.upper()}"
        if text := os.environ.get(variable, "").strip():
            if not (text.isascii() and text.isdigit() and len(text) < 10 and int(text)):
                raise InputError(f"{variable} is {text[:40]!r}; it must be a whole number from 1.")
            given[name] = int(text)
    return Settings(**given)
