"""The Streamlit app. No other package of Cover imports Streamlit.

This package only shows what cover.backend decides, and cover/backend/__init__.py defines the words
that both use. Start reading at pages.py, which shows every page. Slow work goes from jobs.py
through pool.py to the processes of worker.py. `cover app` begins in starting.py.

A *rerun* is Streamlit running a page's script again from the top, which it does after every input.
"""
