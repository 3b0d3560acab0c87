"""For an instance too large to draw: its checked result, and its files."""

import json

from cover.api.playing import TIME_LIMIT
from cover.checker import Verdict
from cover.engine.solve import solve_and_check
from cover.formats.document import document_text, instance_document
from cover.formats.result_json import result_document
from cover.model.forest import Forest
from cover.model.instance import Instance
from cover.model.result import Result


def checked_result(instance: Instance, algorithm: str | None) -> tuple[Result, Verdict]:
    return solve_and_check(Forest(instance), algorithm, TIME_LIMIT)


def result_text(result: Result) -> str:
    return json.dumps(result_document(result))


def instance_text(instance: Instance) -> str:
    return document_text(instance_document(instance))
