"""Files for other programs: solvers, spreadsheets and graph tools."""

import os
import stat

import pytest

import cover
from tests.support import parsed


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_written_to_and_stays_a_pipe(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe.json")
    tour = cover.load("eds-tour")
    reading = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    cover.save(tour, pipe)
    assert stat.S_ISFIFO(pipe.stat().st_mode)
    assert parsed(os.read(reading, 1 << 16)) == tour
    os.close(reading)
