"""`make bench` prints the figures of docs/benchmarks.md, and more. It may be given groups."""

import sys

from tests.benchmarks import (
    connecting,
    covering,
    dragging,
    editing,
    locating,
    marking,
    playing,
    practising,
    published,
    reading,
    serving,
    solving,
    starting,
)
from tests.benchmarks.measuring import HEADER

GROUPS = {
    group.__name__: group
    for group in (
        playing.stepping,
        playing.seeking,
        solving.against_highs,
        solving.improving,
        solving.worst_shapes,
        solving.eds_growth,
        solving.multicut_growth,
        solving.checker_growth,
        covering.pricing,
        covering.greedy,
        connecting.moats,
        connecting.playing_moats,
        locating.facility_location,
        solving.tracing,
        solving.drawing,
        reading.reading,
        marking.marking,
        starting.first_picture,
        starting.large_tree,
        editing.editing,
        dragging.prices,
        practising.practising,
        published.site,
        playing.crowd,
        serving.first_looks,
    )
}

if unknown := set(sys.argv[1:]) - GROUPS.keys():
    sys.exit(f"There is no group {', '.join(unknown)}. Choose from {', '.join(GROUPS)}.")
print(HEADER)
for name in sys.argv[1:] or GROUPS:
    for row in GROUPS[name]():
        print(row, flush=True)
