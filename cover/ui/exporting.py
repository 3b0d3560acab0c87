"""The dialog that exports and shares the step on screen."""

import re

import streamlit as st

from cover.api.run import Run
from cover.base.errors import CoverError
from cover.exports.catalogue import FORMATS
from cover.formats.document import View
from cover.formats.link import DEFAULT_ADDRESS
from cover.ui.jobs import computed
from cover.ui.messages import complain, inform

_PURPOSES = {
    "json": "Opens in Cover at this step, with exact numbers.",
    "html": "This player in one file, for any web page. It needs no server and no network.",
    "svg": "This step, for slides and web pages.",
    "png": "This step, at 1920 by 1080.",
    "tex": "This step, for pdflatex.",
    "gif": "The whole run.",
    "pdf": "The whole run: each step with its sentence.",
    "csv": "The whole run, for a spreadsheet.",
    "graphml": "For Gephi, yEd or networkx.",
    "lp": "The model, for any LP solver.",
}


@st.dialog("Export or share", width="medium")
def export_dialog(run: Run, identity: str, step: int, view: View | None, theme: str) -> None:
    st.subheader(f"Link to step {step}", anchor=False)
    try:
        st.code(run.link(step, address=_app_address(), view=view), language=None)
        st.caption("The link holds the whole instance. Nothing is stored on the server.")
    except CoverError as error:
        inform(str(error))
    st.subheader("File", anchor=False)
    extension = st.pills(
        "Format",
        list(FORMATS),
        default="json",
        required=True,
        format_func=lambda key: f"{FORMATS[key].name} (.{key})",
        label_visibility="collapsed",
    )
    st.caption(_PURPOSES[extension])
    try:
        data = computed(
            "export",
            (identity, extension, step, view, theme),
            lambda progress: run.to_bytes(
                extension, step, theme=theme, view=view, progress=progress
            ),
            "Exporting",
        )
    except CoverError as error:
        complain(error)
        return
    stem = re.sub(r"\W+", "-", run.board["title"].lower()).strip("-")[:60] or "cover"
    name, media_type = f"{stem}.{extension}", FORMATS[extension].media_type
    st.download_button(
        f"Download .{extension}", data, name, media_type, type="primary", on_click="ignore"
    )


def _app_address() -> str:
    """The first page's address, from whichever page has the player."""
    return re.sub(r"/Learn$", "", (st.context.url or DEFAULT_ADDRESS).rstrip("/")) + "/"
