"""Shows messages as plain text. Streamlit's own boxes would read a node's name as Markdown."""

import secrets

import streamlit as st


def complain(problem: Exception | str) -> None:
    _box("error", str(problem))


def inform(text: str) -> None:
    _box("note", text)


def _box(kind: str, text: str) -> None:
    with st.container(key=f"message-{kind}-{secrets.token_hex(4)}"):
        st.text(text)
