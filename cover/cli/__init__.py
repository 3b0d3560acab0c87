"""The `cover` command. Exit status: 0 done, 1 infeasible or failed a check, 2 bad input."""

import io
import os
import sys
from collections.abc import Sequence

from cover.base.errors import CoverError
from cover.cli.arguments import parse
from cover.cli.reporting import complain

_INTERRUPTED, _BROKEN_PIPE = 130, 141


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    words = list(sys.argv[1:] if arguments is None else arguments)
    options = parse(words or ["app"])
    try:
        status: int = options.command(options)
        sys.stdout.flush()
    except CoverError as error:
        return complain(error)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        os.dup2(
            os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno()
        )  # As in `cover trace | head`.
        return _BROKEN_PIPE
    return status
