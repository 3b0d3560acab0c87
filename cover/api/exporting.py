"""What a page needs to offer a file: the file, and a preview of it."""

from typing import NamedTuple

from cover.exports.catalogue import FORMATS, Order
from cover.exports.svg import svg_text

_PREVIEWED_LINES, _PREVIEWED_LETTERS = 14, 4_000
_LARGEST_PICTURE = 3_000_000


class Offer(NamedTuple):
    data: bytes
    # As SVG, or else the start of the file's text. Both are empty for a picture too large.
    picture: str = ""
    text: str = ""


def offer(order: Order, extension: str) -> Offer:
    """A file of the whole run is previewed by the step that it was asked for at."""
    chosen = FORMATS[extension]
    data = chosen.bytes_of(order)
    if chosen.is_data:
        start = data[:_PREVIEWED_LETTERS].decode("utf-8-sig", "ignore")
        return Offer(data, text="\n".join(start.splitlines()[:_PREVIEWED_LINES]))
    picture = svg_text(order.scene())
    return Offer(data, picture if len(picture) <= _LARGEST_PICTURE else "")
