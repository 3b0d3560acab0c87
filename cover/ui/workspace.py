"""One visitor's instance. It lives in session state, so it survives reruns and page switches."""

import os
import secrets
from dataclasses import dataclass, field
from threading import Lock

import streamlit as st

from cover.algorithms.record import DEFAULT_CHOICE
from cover.algorithms.table import traced_choices
from cover.base.paths import OPENING_FILE_VARIABLE
from cover.formats.document import Snapshot, View
from cover.model.instance import Instance
from cover.model.reductions import FacilityLocation
from cover.sources.by_name import load_snapshot
from cover.sources.gallery import gallery

CANVAS = "canvas"


def _token() -> str:
    return secrets.token_hex(6)


@dataclass
class Workspace:
    instance: Instance
    step: int = 0
    view: View | None = None
    example: str | None = None
    # Kept across trees and problems; it counts wherever it suits.
    preferred_algorithm: str = DEFAULT_CHOICE
    reduction: FacilityLocation | None = None
    # Still the instance that every visitor starts with, so a saved drawing may replace it.
    is_untouched: bool = False
    # Tokens that change with every change, every change outside the canvas, and every opening.
    version: str = field(default_factory=_token)
    revision: str = field(default_factory=_token)
    opening: str = field(default_factory=_token)
    # Which editor made the last change; the others must redraw.
    origin: str = ""
    editing: Lock = field(default_factory=Lock)

    def edit(self, instance: Instance, origin: str = "") -> None:
        self.instance, self.origin, self.version = instance, origin, _token()
        self.step, self.view, self.example, self.reduction = 0, None, None, None
        self.is_untouched = False
        if origin != CANVAS:
            self.revision = self.version

    def open(self, snapshot: Snapshot, example: str | None = None) -> None:
        self.edit(snapshot.instance)
        self.step, self.view, self.example = snapshot.step or 0, snapshot.view, example
        self.preferred_algorithm = snapshot.algorithm or self.preferred_algorithm
        self.opening = self.version

    def open_example(self, name: str) -> None:
        self.open(gallery()[name].snapshot, name)

    def choose_algorithm(self, choice: str) -> None:
        self.preferred_algorithm, self.version, self.step = choice, _token(), 0
        self.is_untouched = False

    @property
    def algorithm(self) -> str:
        offered = traced_choices(self.instance.rules)
        return self.preferred_algorithm if self.preferred_algorithm in offered else DEFAULT_CHOICE


def workspace() -> Workspace:
    if "workspace" not in st.session_state:
        first = next(iter(gallery().values()))
        fresh = Workspace(first.instance, example=first.name, is_untouched=True)
        if path := os.environ.get(OPENING_FILE_VARIABLE):
            fresh.open(load_snapshot(path))
        st.session_state["workspace"] = fresh
    current: Workspace = st.session_state["workspace"]
    return current
