"""One server under a class's load."""

import json
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import cover
from cover.formats.document import instance_document
from tests.benchmarks.measuring import Row, ms
from tests.browser.server import serving

REQUESTS = 30
_open = urllib.request.build_opener(urllib.request.ProxyHandler({})).open


def _seconds_to_get(address):
    start = time.perf_counter()
    _open(address, timeout=60).read()
    return time.perf_counter() - start


def _first_look(app, points, seed):
    """A request that is ready to be sent."""
    document = json.dumps(instance_document(cover.generate("plane", points, seed)))
    body = {"address": {"tree": f"a.{seed}"}, "document": document, "look": {"stage": 0}}
    headers = {"Content-Type": "application/json"}
    request = urllib.request.Request(f"{app}/first-look", json.dumps(body).encode(), headers)
    return partial(_open, request, timeout=60)


def first_looks():
    """The slowest `GET /` while thirty first looks are asked for at once."""
    with serving() as app, ThreadPoolExecutor(REQUESTS) as threads:
        idle = min(_seconds_to_get(app) for _ in range(5))
        for points in (500, 100, 30):
            requests = [_first_look(app, points, seed) for seed in range(REQUESTS)]
            sent, waits = list(map(threads.submit, requests)), [_seconds_to_get(app)]
            while not all(request.done() for request in sent):
                waits.append(_seconds_to_get(app))
            answered = sum(request.result().status == 200 for request in sent)
            yield Row(
                f"GET / beside {REQUESTS} first looks of {points} points ({answered} answered)",
                ms(max(waits)),
                f"on an idle server {ms(idle)}",
                f"{max(waits) / idle:.0f}×",
            )
