"""Shows the dialogs and forms of cover/backend/forms.py."""

import secrets
from collections.abc import Sequence
from functools import partial
from typing import Any

import streamlit as st

from cover.backend import widgets
from cover.backend.forms import (
    Delivery,
    Dialog,
    Download,
    Form,
    Part,
    Response,
    SideBySide,
    Tabs,
    Values,
)
from cover.backend.widgets import Offer, StyledText
from cover.base.errors import CoverError
from cover.formats.recognition import File
from cover.ui.components import mount
from cover.ui.jobs import computed
from cover.ui.messages import complain, inform
from cover.ui.pool import awaited
from cover.ui.visitor import deliver

# Reports are shown under this key. A report's field has its current value as its default, so the
# field's Streamlit key must not include the default, as the keys of other fields do.
REPORT = "report"


def open_dialog(dialog: Dialog, subject: Any) -> None:
    # Closing the dialog causes a rerun, which stops the wait for any work that the dialog started.
    @st.dialog(dialog.title, width="large", on_dismiss="rerun")
    def show() -> None:
        for form in dialog.forms:
            show_form(form, subject)

    show()


def show_form(form: Form, subject: Any) -> None:
    key = form.answer.__name__
    if not form.button:
        _show_live(form, subject, key)
        return
    is_one_row = len(form.fields) == 1
    layout = partial(st.container, horizontal=is_one_row, vertical_alignment="bottom")
    with st.form(key, border=False), layout(width=360 if is_one_row else 520):
        values = show_parts(form.fields, key, {})
        is_submitted = st.form_submit_button(form.button, type="primary")
    if is_submitted:
        show_parts(_response(form, subject, values, key, secrets.token_hex(8)).outcome, key, {})


def _show_live(form: Form, subject: Any, key: str) -> None:
    """Show a form that has no button, and answer it after every change."""
    entry, display = st.columns(2, gap="medium") if form.fields else [st.container()] * 2
    # The key changes with each delivery, so that the dialog does not reopen with the old file.
    with entry:
        values = show_parts(form.fields, f"{key}-{st.session_state.get('delivered')}", {})
    asked = subject, values
    with display:
        response = _response(form, subject, values, key, asked)
    # The key depends on the form's values, so that changing them resets the response's fields.
    with entry:
        changed = show_parts(response.fields, f"{key}-{hash((*values.values(),))}", {}, True)
    with display:
        if changed:
            response = _response(form, subject, values | changed, f"{key}-again", (asked, changed))
        show_parts(response.outcome, key, {})


def _response(form: Form, subject: Any, values: Values, key: str, identity: Any) -> Response:
    is_light = bool(form.is_light and form.is_light(subject, values))
    work = partial(form.answer, subject, values)
    try:
        return computed(key, identity, work, form.activity, is_light=is_light)
    except CoverError as error:
        return Response([StyledText("fault", str(error))])


def show_parts(
    parts: Sequence[Part], key: str, values: Values, only_changed: bool = False
) -> Values:
    """Show the parts, add their fields' values to `values`, and return `values`.

    With `only_changed`, leave out the fields that still have their default values.
    """
    for part in parts:
        match part:
            case widgets.Row(inner):
                side: Any = "top" if isinstance(inner and inner[0], widgets.Formula) else "bottom"
                with st.container(horizontal=True, vertical_alignment=side):
                    show_parts(inner, key, values, only_changed)
            case widgets.Folded(label, inner):
                with st.expander(label):
                    show_parts(inner, key, values, only_changed)
            case widgets.When(field, wanted, inner):
                show_parts(inner if values.get(field) in wanted else [], key, values, only_changed)
            case SideBySide(columns, widths):
                for column, inner in zip(st.columns(widths or len(columns), gap="medium"), columns):
                    with column:
                        show_parts(inner, key, values)
            case Tabs(name, titles, default, inner):
                tabs = st.tabs(titles, default=default, key=f"{key}-{name}", on_change="rerun")
                with tabs[titles.index(default)]:
                    show_parts(inner, key, values)
            case widgets.Text() if values.get(part.instead_of):
                values[part.name] = ""
            case _ if isinstance(part, widgets.Field):
                usual = getattr(part, "default", None)
                value = _value_of(part, f"{key}-{part.name}" + f"-{usual}" * (key != REPORT))
                if value != usual or not only_changed:
                    values[part.name] = value
            case _:
                _show_output(part, key)
    return values


def _value_of(field: widgets.Field, key: str) -> Any:
    match field:
        case widgets.Choice(_, label, options, default, is_spread):
            titles = dict(options)
            shared: dict[str, Any] = {"format_func": titles.get, "key": key}
            if is_spread:
                return st.pills(label, titles, default=default, required=True, wrap=True, **shared)
            return st.selectbox(label, titles, list(titles).index(default), **shared)
        case widgets.Number(_, label, number, least, most):
            return st.number_input(label, least, most, number, key=key)
        case widgets.Span(_, label, span, slider_end):
            return st.slider(label, 0, slider_end, span, key=key)
        case widgets.Flag(_, label, is_set):
            return st.checkbox(label, is_set, key=key, width="stretch")
        case widgets.Text(_, label, placeholder, _, text):
            size: Any = 200 if text else None
            return st.text_area(label, text, size, placeholder=placeholder, key=f"edge-text-{key}")
        case widgets.Upload(_, label, is_multiple):
            given: Any = st.file_uploader(label, accept_multiple_files=is_multiple, key=key)
            uploads = given if is_multiple else [given]
            return tuple(File(upload.name, upload.getvalue()) for upload in uploads if upload)


def _show_output(output: Part, key: str) -> None:
    match output:
        case StyledText("heading", text):
            st.subheader(text, anchor=False)
        case StyledText("caption", text):
            st.caption(text)
        case StyledText("text", text):
            st.text(text)
        case StyledText("link", text):
            st.code(text, language=None)
        case StyledText("file", text):
            st.container(key="preview").text(text)
        case StyledText("svg", text):
            st.container(key="preview").image(text, width="stretch")
        case StyledText(style, text):
            (complain if style == "fault" else inform)(text)
        case widgets.Picture():
            mount("picture", f"{key}-picture-{output.description[:40]}", output._asdict())
        case widgets.Typeset():
            mount("typeset", f"{key}-typeset", output._asdict())
        case widgets.Table(columns, rows, is_whole):
            st.dataframe(
                [dict(zip(columns, row)) for row in rows], height="auto" if is_whole else 145
            )
        case widgets.Chart(figure):
            st.plotly_chart(figure, config={"displayModeBar": False})
        case widgets.Metrics(numbers):
            for column, (name, number) in zip(st.columns(len(numbers)), numbers):
                column.metric(name, number)
        case widgets.Formula(title, tex):
            with st.container(width=385):
                st.subheader(title, anchor=False)
                st.latex(tex)
        case widgets.Prose(text):
            st.markdown(text)
        case Offer(label, name, make):
            # The click must not cause a rerun, which would discard the file before it is made.
            st.download_button(label, partial(awaited, make), name, on_click="ignore")
        case Download(label, name, media_type, data):
            st.download_button(label, data, name, media_type, type="primary", on_click="ignore")
        case Delivery(label=label, page=page):
            if not label or st.button(label, type="secondary" if page else "primary"):
                deliver(output)
