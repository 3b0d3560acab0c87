import gc
from threading import Event, Thread

from cover.base import collector
from cover.base.collector import collector_paused


def test_a_pause_that_ends_while_another_begins_leaves_the_collector_on(monkeypatch):
    """The second thread finds the collector off, and the first then turns it on."""
    first = collector_paused()
    first.__enter__()
    assert not gc.isenabled()
    has_looked, may_go_on = Event(), Event()

    class StallingCollector:
        enable, disable = gc.enable, gc.disable

        def isenabled():
            is_on = gc.isenabled()
            has_looked.set()
            may_go_on.wait(30)
            return is_on

    def pause():
        with collector_paused():
            has_looked.set()
            may_go_on.wait(30)

    monkeypatch.setattr(collector, "gc", StallingCollector)
    second = Thread(target=pause)
    second.start()
    has_looked.wait(30)
    first.__exit__(None, None, None)
    may_go_on.set()
    second.join()
    is_on = gc.isenabled()
    gc.enable()
    assert is_on


def test_a_collector_that_the_program_turned_off_stays_off():
    gc.disable()
    try:
        with collector_paused(), collector_paused():
            pass
        assert not gc.isenabled()
    finally:
        gc.enable()
