"""The tests that share a context learn nothing of each other."""

STORED = "[localStorage.length, sessionStorage.length, document.cookie.includes('a=1')]"


def test_a_context_is_lent_to_one_visitor_at_a_time_and_then_forgets_them(warm_contexts, app):
    def tab_in(context):
        (tab := context.new_page()).goto(f"{app}/_stcore/health")
        return tab

    with warm_contexts.borrowed({}) as first:
        tab = tab_in(first)
        tab.evaluate("localStorage.a = sessionStorage.a = document.cookie = 'a=1'")
    assert tab.is_closed()
    with warm_contexts.borrowed({}) as again, warm_contexts.borrowed({}) as other:
        assert again is first and other is not first
        assert tab_in(again).evaluate(STORED) == [0, 0, False]
