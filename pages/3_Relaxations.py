# Plotly fails if it meets pandas while another visitor's page is still importing it.
import pandas  # noqa: F401

from cover.ui.pages import show_page

show_page("Relaxations")
