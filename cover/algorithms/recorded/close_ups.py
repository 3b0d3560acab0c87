"""The close-ups of a recording: what fills first, and who paid for a bought or dropped item."""

from cover.algorithms.race_story import close_up_before_race, race_close_up
from cover.algorithms.recorded.events import Bought, Dropped, Raised
from cover.story.close_up import CloseUp, Row, block_of
from cover.story.close_up_maker import CloseUpMaker, sign
from cover.story.steps import Step


class RecordingCloseUpMaker(CloseUpMaker):
    _latest = CloseUp([])

    def close_up(self, step: Step) -> CloseUp:
        # While the user's own sentence is shown, the previous close-up stays.
        if step.kind != "say":
            self._latest = super().close_up(step)
        return self._latest

    def during(self, step: Step) -> CloseUp:
        event = step.event
        if isinstance(event, Raised):
            return race_close_up(self, event.race, event.racers, "set")
        assert isinstance(event, Bought | Dropped)
        note = "✓ bought" if isinstance(event, Bought) else sign("dropped")

        def row(item: int) -> Row:
            return self.bill((self.buys.kind, item))._replace(note=note, is_decisive=True)

        block = block_of("Who paid for it", event.items, row, int)
        return CloseUp([block], "Each share has its set's colour. A hollow bar is unpaid.")

    def before(self, step: Step) -> CloseUp:
        if isinstance(step.event, Raised):
            return close_up_before_race(self, step.event.race, "set")
        return self._latest
