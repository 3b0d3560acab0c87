"""The baseline for the first picture."""

import streamlit as st

st.write("Ready")
