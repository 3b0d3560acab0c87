"""Browser contexts that have run the app before, and have forgotten the visitor who ran it.

Most of a first visit goes into compiling Streamlit's and Plotly's scripts. The compiled code lasts
as long as the tab's process. So each context keeps one idle tab open at the app's origin, and the
flag `--process-per-site` puts the context's other tabs into that tab's process.
"""

from collections import defaultdict
from contextlib import contextmanager


class WarmContexts:
    def __init__(self, browser, app):
        self._browser, self._app = browser, app
        self._idle_tabs = defaultdict(list)

    @contextmanager
    def borrowed(self, options):
        """A context that nobody else has. An init script belongs on its pages, not on itself."""
        spare = self._idle_tabs[repr(options)]
        idle_tab = spare.pop() if spare else self._new_idle_tab(options)
        self._forget_visitor(idle_tab)
        yield idle_tab.context
        for page in idle_tab.context.pages:
            if page is not idle_tab:
                page.close()
        if not idle_tab.is_closed():
            spare.append(idle_tab)

    def _new_idle_tab(self, options):
        tab = self._browser.new_context(**options).new_page()
        tab.goto(f"{self._app}/_stcore/health")
        return tab

    @staticmethod
    def _forget_visitor(idle_tab):
        # Cover stores nothing elsewhere, except in the session storage, which ends with its tab.
        idle_tab.evaluate("localStorage.clear()")
        context = idle_tab.context
        context.clear_cookies()
        context.clear_permissions()
        context.unroute_all()
        context.set_offline(False)
