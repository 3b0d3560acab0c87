"""The Python that runs in a site's web worker. assets/js/site/worker.js starts and calls it."""

import gc
import gzip
import importlib
import io
import json
import sys
import zipfile
from collections.abc import Callable, Hashable
from functools import partial
from importlib.machinery import ModuleSpec, PathFinder
from typing import Any, cast

from cover.backend.answering import Outcome
from cover.backend.packing import Answer
from cover.base.collector import collector_paused
from cover.base.errors import CoverError
from cover.base.paths import SITE
from cover.formats.recognition import File
from cover.lp import highs
from cover.publishing.calls import Calls
from cover.publishing.contents import unpacked_pages

_NO_MATPLOTLIB = "This site cannot make a PDF or a GIF. The installed app can, from the link."


class _AppOnlyError(CoverError, ModuleNotFoundError):
    """A feature needs a package that only the installed app has.

    This is also a ModuleNotFoundError, so that a library's optional import fails in the usual way.
    """


class Worker:
    """Answers the page's calls, and fetches bundles when Python imports them.

    The arguments come from JavaScript, so bytes arrive as JavaScript arrays. `contents` is the
    packed `Contents`. `fetch` returns a package's bundle, if the site has one. `tell` shows the
    visitor what Python is doing. `solve` runs HiGHS on a model in JSON, and returns JSON.
    """

    def __init__(
        self,
        contents: Any,
        fetch: Callable[[str], Any],
        tell: Callable[[str], None],
        solve: Callable[[str], str],
    ) -> None:
        self._fetch, self._tell = fetch, tell
        highs.engine = partial(_in_webassembly, solve)
        self._kept: dict[str, tuple[Hashable, Any]] = {}
        self._calls = Calls(unpacked_pages(contents.to_bytes(), self._compute))
        sys.meta_path.append(self)
        # The objects that exist now are permanent, so the garbage collector can skip them.
        gc.freeze()

    @collector_paused()
    def call(self, name: str, given: str, files: Any) -> bytes:
        arguments = json.loads(given)
        for file in files or ():
            arguments["values"][file.field].append(File(file.name, file.data.to_bytes()))
        try:
            answer: Answer = getattr(self._calls, name)(**arguments)
        except CoverError as error:
            answer = Answer({"fault": str(error)})
        return answer.packed()

    def find_spec(self, name: str, path: Any, target: Any = None) -> ModuleSpec | None:
        """Fetch and unpack a missing package. Python calls this after its other finders fail."""
        if name == "matplotlib":
            raise _AppOnlyError(_NO_MATPLOTLIB)
        if path or not (bundle := self._fetch(name)):
            return None
        zipfile.ZipFile(io.BytesIO(gzip.decompress(bundle.to_bytes()))).extractall(SITE)
        importlib.invalidate_caches()
        return PathFinder.find_spec(name)

    def _compute(
        self,
        cache_key: str,
        identity: Hashable,
        work: partial[Outcome],
        activity: str = "Solving",
        seconds: float = 0,
        *,
        is_light: bool = False,
    ) -> Outcome:
        if cache_key not in self._kept or self._kept[cache_key][0] != identity:
            self._tell(activity)
            self._kept[cache_key] = identity, work()
        return cast(Outcome, self._kept[cache_key][1])


def _in_webassembly(
    solve: Callable[[str], str], model: highs.Model, seconds: float
) -> highs.Report:
    order = {**model._asdict(), "options": {**highs.OPTIONS, "time_limit": min(seconds, 1e9)}}
    report = highs.Report(**json.loads(solve(json.dumps(order))))
    # JavaScript writes 1.0 as 1 in JSON, so turn the numbers back into floats.
    values = report.values and list(map(float, report.values))
    return report._replace(values=values, duals=list(map(float, report.duals)))
