"""The bookkeeping and the story for an algorithm that a user writes with `Recorder`.

The user's code takes the place of a solver, so this package has no row in table.py. Start with
`Recorder` in cover/library/recorder.py, and then read duals.py, which keeps the recorder's state.
"""

from cover.algorithms.recorded.close_ups import RecordingCloseUpMaker
from cover.algorithms.recorded.duals import Duals
from cover.algorithms.recorded.events import Said
from cover.algorithms.recorded.narration import RecordingNarrator
from cover.algorithms.recorded.questions import RecordingQuiz
from cover.story.record import Story

__all__ = ["STORY", "Duals", "Said"]

_CONSTRAINTS = {
    "node": "Node {name}:  Σξ = {shares} ≤ w = {weight}",
    "edge": "Edge {name}:  Σξ = {shares} ≤ w = {weight}",
    "demand": "",
}
STORY = Story(
    RecordingNarrator, RecordingQuiz, RecordingCloseUpMaker, _CONSTRAINTS, {}, None, False
)
