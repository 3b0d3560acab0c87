"""A user's own algorithm. It has no solver and no row in the table: `Recorder` drives it."""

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
