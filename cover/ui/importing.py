"""The dialog that opens a file or pasted text, with a picture of it and a choice of columns."""

from dataclasses import replace
from functools import partial
from hashlib import sha256

import streamlit as st

from cover.backend.opening import (
    ENCODINGS,
    FORMAT_TITLES,
    GLIMPSE_TITLE,
    HEADERS,
    ROLE_TITLES,
    Candidate,
    Preview,
    look_at,
    look_at_several,
)
from cover.base.errors import CoverError
from cover.formats.columns import Columns
from cover.formats.recognition import File, Options
from cover.ui.jobs import computed
from cover.ui.messages import complain, inform
from cover.ui.pictures import show_picture
from cover.ui.trees import deliver


@st.dialog("Open a file", width="large", on_dismiss="rerun")  # The rerun ends the wait.
def open_dialog(problem: str) -> None:
    entry, display = st.columns(2, gap="medium")
    with entry:
        files, options, identity = _given()
    with display, st.container(key="glimpse"):
        if not files:
            st.caption("A picture of the tree will show here, before anything is replaced.")
            return
        if len(files) > 1:
            _offer_several(files, replace(options, nodes=None, demands=None), problem, identity)
            return
        (file,) = files
        try:
            work = partial(look_at, file, options, problem)
            preview, opened = computed("reading", (identity, problem), work, "Reading")
            with entry:
                columns = _picked_columns(preview, identity)
            if columns != Columns():
                work = partial(look_at, file, replace(options, columns=columns), problem)
                opened = computed("picking", (identity, problem, columns), work, "Reading")[1]
            if isinstance(opened, CoverError):
                raise opened
        except CoverError as error:
            complain(error)
            if "--" in str(error):
                st.caption("The flags that it names are the choices in this dialog.")
            return
        # Cover's own files leave nothing to decide.
        if not opened.notes or _is_accepted(opened):
            st.session_state["reduction"] = opened.tree.digest, opened.reduction
            deliver(opened.tree)


def _offer_several(files: list[File], options: Options, problem: str, identity: str) -> None:
    work = partial(look_at_several, files, options, problem)
    try:
        trees, reports, label = computed("reading", (identity, problem), work, "Reading")
    except CoverError as error:
        trees, reports = [], [(str(error), True)]
    if trees and st.button(label, type="primary"):
        deliver(trees[0], others=trees[1:])
    for text, is_fault in reports:
        (complain if is_fault else inform)(text)


def _is_accepted(opened: Candidate) -> bool:
    if opened.glimpse.nodes:
        show_picture("glimpse-picture", opened.glimpse, GLIMPSE_TITLE)
    if opened.caption:
        st.caption(opened.caption)
    is_accepted = st.button("Use this graph", type="primary")
    inform(" ".join([f"{opened.tree.size}.", *opened.notes]))
    return is_accepted


def _given() -> tuple[list[File], Options, str]:
    mains = st.file_uploader(
        "Tables, workbooks, or graphs in a common format: one or several",
        accept_multiple_files=True,
    )
    pasted = ""
    if not mains:
        with st.container(key="edge-text-pasted"):
            pasted = st.text_area("Or paste it", placeholder="Ash -> Birch: 4\nAsh -> Cedar: 7")
    with st.container(horizontal=True):
        kind = st.selectbox(
            "Format",
            [None, *FORMAT_TITLES],
            format_func=lambda name: FORMAT_TITLES.get(name or "", "Detect"),
        )
        header = st.selectbox("Header", list(HEADERS), width=110)
        encoding = st.selectbox(
            "Encoding", ENCODINGS, format_func=lambda name: name or "Detect", width=130
        )
    with st.expander("Tables of nodes and demands"):
        sides = [st.file_uploader("Node table"), st.file_uploader("Demand table")]
    files = [File(upload.name, upload.getvalue()) for upload in mains]
    nodes, demands = (File(u.name, u.getvalue()) if u else None for u in sides)
    if pasted.strip():
        files, encoding = [File("Pasted text", pasted.encode(errors="replace"))], None
    given = [u and u.file_id for u in (*mains, *sides)], pasted, header, encoding, kind
    options = Options(Columns(), nodes, demands, HEADERS[header], encoding, kind)
    return files, options, sha256(ascii(given).encode()).hexdigest()


def _picked_columns(preview: Preview, identity: str) -> Columns:
    """Those that differ from the usual ones."""
    if not preview.roles:
        return Columns()
    with st.container(horizontal=True):
        picks = {
            role: st.selectbox(
                ROLE_TITLES[role],
                choices,
                choices.index(usual),
                key=f"{role}-{identity}",
                width=135,
            )
            for role, (usual, choices) in preview.roles.items()
        }
    st.dataframe(preview.rows, height=145)
    return Columns(**{role: pick for role, pick in picks.items() if pick != preview.roles[role][0]})
