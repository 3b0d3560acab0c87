"""The dialog that exports and shares the step on screen."""

import re
from functools import partial

import streamlit as st

from cover.backend.exporting import CONTENTS, PURPOSES, Moment, Offer, file_name, link_to, offer
from cover.backend.trees import is_light
from cover.base.errors import CoverError
from cover.exports.catalogue import FORMATS
from cover.formats.link import DEFAULT_ADDRESS, reach_remark
from cover.ui.jobs import computed
from cover.ui.messages import complain, inform


@st.dialog("Export or share", width="large", on_dismiss="rerun")  # The rerun ends the wait.
def export_dialog(moment: Moment, identity: str) -> None:
    st.subheader(f"Link to step {moment.step}", anchor=False)
    whole = identity, moment.step, moment.view, moment.theme
    try:
        work = partial(link_to, moment, app_address())
        link = computed("share", whole, work, "Making the link", is_light=is_light(moment.instance))
        st.code(link, language=None)
        st.caption(
            reach_remark(link) or "The link holds the whole instance. The server keeps none."
        )
    except CoverError as error:
        inform(str(error))
    choices, preview = st.columns([2, 3], gap="medium")
    with choices:
        extension, content = _choose_file()
        make = partial(offer, moment, extension, content)
        try:
            made = computed("export", (whole, extension, content), make, "Exporting")
        except CoverError as error:
            complain(error)
            return
        name, media_type = file_name(moment.instance, extension), FORMATS[extension].media_type
        st.download_button(
            f"Download .{extension}", made.data, name, media_type, type="primary", on_click="ignore"
        )
    with preview, st.container(key="preview"):
        _preview(made)


def _choose_file() -> tuple[str, str]:
    st.subheader("File", anchor=False)
    extension = st.pills(
        "Format",
        list(FORMATS),
        default="json",
        required=True,
        format_func=lambda key: f"{FORMATS[key].name} (.{key})",
        wrap=True,
        label_visibility="collapsed",
    )
    content = "slide"
    if FORMATS[extension].has_figure:
        content = st.segmented_control(
            "Content",
            list(CONTENTS),
            default=content,
            required=True,
            format_func=lambda key: CONTENTS[key][0],
            key="export-content",
            label_visibility="collapsed",
        )
    st.caption(CONTENTS[content][1] or PURPOSES[extension])
    return extension, content


def _preview(made: Offer) -> None:
    st.subheader("Preview", anchor=False)
    if made.picture:
        st.image(made.picture, width="stretch")
    elif made.text:
        st.text(made.text)
    else:
        st.caption("This picture is too large to preview.")


def app_address() -> str:
    """The first page's address, from any other."""
    address = (st.context.url or DEFAULT_ADDRESS).rstrip("/")
    return re.sub(r"/(Draw|Learn|Relaxations|Reductions)$", "", address) + "/"
