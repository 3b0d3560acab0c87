"""The `cover` command.

Start with `arguments.py`, which defines each command's flags and names the function that runs the
command. Those functions are in `commands.py`, except that `cover app` is in `launch.py`.

The exit status is 0 on success, 1 if the instance is infeasible or a check fails, and 2 for bad
input.
"""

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
        # The reader has closed the pipe, as in `cover trace | head`. Discard the remaining output,
        # or Python would fail again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _BROKEN_PIPE
    return status
