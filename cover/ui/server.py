"""The server that `cover app` runs: Streamlit's server, with one more route for first looks.

A rerun takes a tenth of a second before it does any work. So under What if, the browser asks this
route for a first look, and the rerun then brings the whole run. Under `streamlit run` the route
does not exist, and the rerun does everything.
"""

import asyncio
import os
import signal
import sys
from collections.abc import AsyncIterator, Hashable
from contextlib import asynccontextmanager, suppress
from functools import partial
from typing import Any, cast

import streamlit as st
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect
from starlette.requests import Request as Post
from starlette.responses import Response
from starlette.routing import Route
from streamlit.cli_util import open_browser
from streamlit.web.server.server_util import get_url

from cover.backend.answering import READINGS, Outcome, Request
from cover.backend.packing import screen_answer
from cover.backend.pages import Pages
from cover.base.errors import CoverError, LimitError
from cover.base.paths import ROUTE_VARIABLE, SITE
from cover.formats.json_text import parse_json
from cover.sources.gallery import gallery
from cover.ui.pool import Job, shared_pool

_MOST_BYTES = 100_000
_MOST_SECONDS = 1.0
# The route answers only this many requests at once. Others are left to the rerun, which queues.
_PLACES = asyncio.Semaphore(4)


def serve(settings: dict[str, Any]) -> None:
    os.environ[ROUTE_VARIABLE] = "1"
    # Streamlit looks for its settings in the folder of this script.
    sys.argv = [str(SITE / "app.py")]
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # The second path matches any server.baseUrlPath, which is not known until Streamlit starts.
    paths = "/first-look", "/{base:path}/first-look"
    routes = [Route(path, _first_look, methods=["POST"]) for path in paths]
    with suppress(KeyboardInterrupt):
        st.App(SITE / "app.py", routes=routes, lifespan=_opening_browser).run(config=settings)


@asynccontextmanager
async def _opening_browser(app: object) -> AsyncIterator[None]:
    if not st.get_option("server.headless"):
        open_browser(get_url(st.get_option("browser.serverAddress")))
    yield


async def _first_look(post: Post) -> Response:
    """Answer with a first look, or with status 204 to leave the request to the rerun."""
    # A browser needs our permission (a CORS preflight) to send JSON from another site's page. So
    # accepting only JSON keeps other sites from making this server work.
    is_json = post.headers.get("content-type") == "application/json"
    with suppress(CoverError, ValueError, TypeError, LookupError, AttributeError, ClientDisconnect):
        body = await _body_of(post) if is_json else b""
        if body and not _PLACES.locked():
            async with _PLACES:
                if answer := await run_in_threadpool(_answer, body):
                    return Response(answer, media_type="application/octet-stream")
    return Response(status_code=204)


async def _body_of(post: Post) -> bytes:
    """Read the body and limit its size, without trusting the Content-Length header."""
    body = b""
    async for chunk in post.stream():
        if len(body := body + chunk) > _MOST_BYTES:
            raise LimitError("The request is too long for a first look.")
    return body


def _answer(body: bytes) -> bytes | None:
    request = Request.of("Play", parse_json(body.decode()))
    answer = screen_answer(Pages(gallery(), _soon), request)
    # After a fault, the answer is about the first example, and not about the visitor's graph.
    is_answered = "player" in answer.head and "fault" not in answer.head["reply"]
    return answer.packed() if is_answered else None


def _soon(
    cache_key: str,
    identity: Hashable,
    work: partial[Outcome],
    activity: str = "",
    seconds: float = 0,
    *,
    is_light: bool = False,
) -> Outcome:
    """Act as the route's `Compute`: return the outcome soon, or else raise CoverError."""
    if is_light:
        return work()
    # A worker could read a large graph, but would have to copy it back into this process.
    if cache_key in READINGS:
        raise CoverError("The graph is too large for a first look.")
    if not (job := Job(shared_pool(), work)).wait(_MOST_SECONDS):
        raise CoverError("It takes too long for a first look.")
    return cast(Outcome, job.result())
