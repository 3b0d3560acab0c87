"""The Streamlit pages. No other part of the package imports Streamlit."""
