"""The tree that the browser asks for, and new ones for it to keep. The server only caches them."""

import os
import secrets
from functools import cache, partial
from typing import Any, NamedTuple, NoReturn

import streamlit as st

from cover.api.trees import (
    Tree,
    algorithm_in_force,
    linked_tree,
    tree_of,
    typed_tree,
    written_tree,
)
from cover.base.errors import CoverError, InputError
from cover.base.paths import OPENING_FILE_VARIABLE
from cover.formats.address import Address
from cover.sources.by_name import load_snapshot
from cover.sources.gallery import example_named, examples
from cover.ui.frame import Request, Stamp, reply
from cover.ui.jobs import computed

_LIGHT_TEXT, _LIGHT_PAYLOAD = 100_000, 1_500
_KEPT_TREES = 3


class Shown(NamedTuple):
    stamp: Stamp
    found: Tree | CoverError  # The browser may hold a drawing that is no valid instance.
    example: str = ""
    preferred_algorithm: str = ""

    @property
    def tree(self) -> Tree:
        if isinstance(self.found, CoverError):
            raise self.found
        return self.found

    @property
    def algorithm(self) -> str:
        return algorithm_in_force(self.tree.instance, self.preferred_algorithm)


def shown_tree(request: Request) -> Shown:
    """Find the tree and reply. The page ends here if the browser has yet to send it."""
    address = request.address
    asked = [_token(address), address.algorithm, address.changes, request.typed]
    with st.container(key="reading"):
        try:
            (found, address), news = _find(request), dict[str, Any]()
        except CoverError as error:
            address = Address(example=examples()[0])
            found, news = _example(address.example), {"fault": str(error)}
        typed = request.typed
        if isinstance(found, Tree) and typed is not None:
            try:
                found, news["typedNotes"] = _read_typed(typed, found)
                address, typed = address._replace(example="", version=found.digest), None
            except CoverError as error:
                news["typedFault"] = str(error)
    if found is None:
        reply(request, asked, asked, lacksTree=True)
        st.stop()
    preferred = address.algorithm
    if isinstance(found, Tree):
        preferred = preferred or found.snapshot.algorithm or ""
        is_known = request.address.version == address.version != "" and not address.payload
        news |= {"payload": found.payload, "tree": None if is_known else found.for_browser()}
    example = "" if address.version else address.example
    shown = [_token(address), preferred, address.changes, typed]
    return Shown(reply(request, asked, shown, example=example, **news), found, example, preferred)


def deliver(tree: Tree, *, is_edit: bool = False, page: str | None = None) -> NoReturn:
    """Hand the browser a new tree, or an edit of its present one. It then asks for that."""
    _keep(tree.digest, tree)
    about = {"token": secrets.token_hex(6), "isEdit": is_edit, "page": page}
    st.session_state["delivery"] = {**about, "tree": tree.for_browser()}
    st.session_state["delivered"] = about["token"]
    st.rerun()


def _token(address: Address) -> str:
    """As `Work.token` in assets/js/desk/work.js."""
    sources = {"version": address.version, "link": address.payload, "example": address.example}
    return next((f"{kind}:{name}" for kind, name in sources.items() if name), "")


def _find(request: Request) -> tuple[Tree | CoverError | None, Address]:
    """The tree, and its address in full."""
    address = request.address
    if address.payload:
        is_light = len(address.payload) < _LIGHT_PAYLOAD
        work = partial(linked_tree, address.payload)
        tree = computed("link", address.payload, work, "Opening the link", is_light=is_light)
        return tree, address._replace(version=address.version or tree.digest)
    if address.version:
        return _own_tree(address.version, request.document), address
    if not address.example and (path := os.environ.get(OPENING_FILE_VARIABLE)):
        tree = _opening_file(path)
        return _keep(tree.digest, tree), address._replace(version=tree.digest)
    address = address._replace(example=address.example or examples()[0])
    return _example(address.example), address


def _own_tree(version: str, document: str) -> Tree | CoverError | None:
    kept: Tree | None = st.session_state.get("trees", {}).get(version)
    if kept or not document:
        return kept
    work, is_light = partial(written_tree, document), len(document) < _LIGHT_TEXT
    try:
        return _keep(version, computed("document", version, work, "Reading", is_light=is_light))
    except InputError as error:
        return error


def _read_typed(typed: str, earlier: Tree) -> tuple[Tree, list[str]]:
    work, identity = partial(typed_tree, typed, earlier.instance), (typed, earlier.digest)
    tree, notes = computed("typed", identity, work, "Reading", is_light=len(typed) < _LIGHT_TEXT)
    return _keep(tree.digest, tree), notes


def _keep(version: str, tree: Tree) -> Tree:
    kept = [*st.session_state.get("trees", {}).items(), (version, tree)]
    st.session_state["trees"] = dict(kept[-_KEPT_TREES:])
    return tree


@cache
def _example(name: str) -> Tree:
    return tree_of(example_named(name).snapshot)


@cache
def _opening_file(path: str) -> Tree:
    return tree_of(load_snapshot(path))
