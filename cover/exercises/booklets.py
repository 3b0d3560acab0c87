"""Make the two PDF files of a set of exercises: the blank sheets and the key."""

from collections.abc import Iterator

from cover.base.errors import InputError
from cover.base.progress import Progress, quiet
from cover.exercises.choosing import Wish, chosen_exercises
from cover.exercises.sheets import Sheet
from cover.formats.link import is_link


def booklets(wish: Wish, address: str, progress: Progress = quiet) -> dict[str, bytes]:
    """Return the two PDFs, keyed by file name. The key links to the app or site at `address`."""
    from cover.exports.painted import pdf_bytes  # Matplotlib takes half a second to load.

    if not is_link(address):
        raise InputError(f"The address {address[:80]!r} must start with http:// or https://.")
    exercises = chosen_exercises(wish, lambda done, activity: progress(done / 2, activity))
    footer = f"Cover · {'textbook ' * wish.is_textbook}set {wish.seed}"
    sheets = [Sheet(exercise, number, footer) for number, exercise in enumerate(exercises, 1)]
    # Every sheet gets the same number of empty rows, with one to spare, so that the number of rows
    # does not give away the answer.
    counts = [
        1 + max(len(t.rows) for t in tables) for tables in zip(*(e.tables for e in exercises))
    ]

    def each(start: float, activity: str) -> Iterator[Sheet]:
        for sheet in sheets:
            progress(start + (sheet.number - 1) / len(sheets) / 4, f"{activity} {sheet.number}")
            yield sheet

    return {
        "exercises.pdf": pdf_bytes((s.blank(counts) for s in each(0.5, "Drawing sheet")), True),
        "key.pdf": pdf_bytes((s.key(address) for s in each(0.75, "Drawing key")), True),
    }
