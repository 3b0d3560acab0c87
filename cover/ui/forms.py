"""Shows the dialogs and forms of cover/backend/forms.py."""

import secrets
from collections.abc import Sequence
from functools import partial
from typing import Any

import streamlit as st

from cover.backend import widgets
from cover.backend.forms import Delivery, Dialog, Download, Form, Response, Values
from cover.backend.widgets import Shown, Widget
from cover.base.errors import CoverError
from cover.formats.recognition import File
from cover.ui.components import mount
from cover.ui.jobs import computed
from cover.ui.messages import complain, inform
from cover.ui.trees import deliver

_Part = Widget | Download | Delivery


def open_dialog(dialog: Dialog, subject: Any) -> None:
    @st.dialog(dialog.title, width="large", on_dismiss="rerun")  # The rerun ends the wait.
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
        values = _show(form.fields, key, {})
        is_submitted = st.form_submit_button(form.button, type="primary")
    if is_submitted:
        _show(_response(form, subject, values, key, secrets.token_hex(8)).outcome, key, {})


def _show_live(form: Form, subject: Any, key: str) -> None:
    entry, display = st.columns(2, gap="medium") if form.fields else [st.container()] * 2
    with entry:  # A file that has been taken must not be there when the dialog next opens.
        values = _show(form.fields, f"{key}-{st.session_state.get('delivered')}", {})
    asked = subject, values
    with display:
        response = _response(form, subject, values, key, asked)
    with entry:  # Under other keys, a response's fields start afresh.
        changed = _show(response.fields, f"{key}-{hash((*values.values(),))}", {}, True)
    with display:
        if changed:
            response = _response(form, subject, values | changed, f"{key}-again", (asked, changed))
        _show(response.outcome, key, {})


def _response(form: Form, subject: Any, values: Values, key: str, identity: Any) -> Response:
    is_light = bool(form.is_light and form.is_light(subject, values))
    work = partial(form.answer, subject, values)
    try:
        return computed(key, identity, work, form.activity, is_light=is_light)
    except CoverError as error:
        return Response([Shown("fault", str(error))])


def _show(parts: Sequence[_Part], key: str, values: Values, only_changed: bool = False) -> Values:
    """The fields' values are added to those given."""
    for part in parts:
        match part:
            case widgets.Row(inner):
                with st.container(horizontal=True, vertical_alignment="bottom"):
                    _show(inner, key, values, only_changed)
            case widgets.Folded(label, inner):
                with st.expander(label):
                    _show(inner, key, values, only_changed)
            case widgets.When(field, wanted, inner):
                _show(inner if values.get(field) in wanted else [], key, values, only_changed)
            case widgets.Text() if values[part.instead_of]:
                values[part.name] = ""
            case _ if isinstance(part, widgets.Field):
                default = getattr(part, "default", None)
                value = _value_of(part, f"{key}-{part.name}-{default}")
                if value != default or not only_changed:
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
        case widgets.Flag(_, label):
            return st.checkbox(label, key=key, width="stretch")
        case widgets.Text(_, label, placeholder):
            return st.text_area(label, placeholder=placeholder, key=f"edge-text-{key}")
        case widgets.Upload(_, label, is_multiple):
            given: Any = st.file_uploader(label, accept_multiple_files=is_multiple, key=key)
            uploads = given if is_multiple else [given]
            return tuple(File(upload.name, upload.getvalue()) for upload in uploads if upload)


def _show_output(output: _Part, key: str) -> None:
    match output:
        case Shown("heading", text):
            st.subheader(text, anchor=False)
        case Shown("caption", text):
            st.caption(text)
        case Shown("link", text):
            st.code(text, language=None)
        case Shown("file", text):
            st.container(key="preview").text(text)
        case Shown("svg", text):
            st.container(key="preview").image(text, width="stretch")
        case Shown(style, text):
            (complain if style == "fault" else inform)(text)
        case widgets.Picture():
            mount("picture", f"{key}-picture", output._asdict())
        case widgets.Table(columns, rows):
            st.dataframe([dict(zip(columns, row)) for row in rows], height=145)
        case Download(label, name, media_type, data):
            st.download_button(label, data, name, media_type, type="primary", on_click="ignore")
        case Delivery([tree, *others], label, is_edit, reduction):
            if not label or st.button(label, type="primary"):
                if reduction:
                    st.session_state["reduction"] = tree.digest, reduction
                deliver(tree, is_edit=is_edit, others=others)
