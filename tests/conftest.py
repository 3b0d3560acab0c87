import gc


def pytest_configure():
    # At its usual threshold of 700 new objects, the cycle collector takes a tenth of the time.
    gc.set_threshold(50_000)


def pytest_collection_finish():
    # The modules and the tests last to the end, so the collector need not walk them again.
    gc.freeze()
