"""Decode a file's bytes in any encoding, and provide helpers for scanning the text."""

import codecs
import re

from cover.base import limits
from cover.base.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,99}encoding=[\"']([\w-]{1,30})")
_LIKELY = ["cp1251", "gb18030", "cp932", "euc_kr", "big5", "cp1253", "cp1250", "cp1252"]
# The closing quote is optional, so that an unclosed string is scanned only once.
QUOTED = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)


def decode(data: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """Return the text with Unix line ends, and a remark if the encoding had to be guessed."""
    notes = []
    if not encoding and not (encoding := _evident_encoding(data)):
        encoding = _guessed_encoding(data)
        notes.append(f"The file is not UTF-8 and was read as {encoding}; check the names.")
    try:
        text = data.decode(encoding)
    except LookupError:
        raise InputError(f"There is no text encoding called {encoding!r}.") from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"The file is not valid {encoding} text, in line {line}.") from None
    text = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x00\x1a")
    if "\x00" in text:
        raise InputError(
            f"The file is not text: line {line_at(text, text.find(chr(0)))} is binary."
        )
    if not text.strip():
        raise InputError("The file is empty.")
    return text, notes


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def enforce_nesting(text: str, opening: str, closing: str, limit: limits.Limit) -> None:
    """Refuse deep brackets before a recursive parser meets them."""
    depth, marks = 0, re.escape(opening + closing)
    for token in re.finditer(f"{QUOTED.pattern}|([{marks}])", text, re.DOTALL):
        if bracket := token[1]:
            depth = depth + 1 if bracket in opening else max(0, depth - 1)
            limit.enforce(depth, "The file")


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    for zeros, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) * 3 > len(zeros) and zeros.count(0) * 4 > head.count(0) * 3:
            return encoding
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # If the file is nearly all UTF-8, then an error that names the bad line helps more than a
        # wrong guess at the encoding.
        lenient = data[:200_000].decode("utf-8", "replace")
        strays = lenient.count("\ufffd")
        if len(lenient) - len(lenient.encode("ascii", "ignore")) >= 4 * strays:
            return "utf-8"
        declared = _DECLARED.match(data)
        return declared[1].decode() if declared and b"utf" not in declared[1].lower() else None
    return "utf-8"


def _guessed_encoding(data: bytes) -> str:
    # Detectors misjudge short Western files, whose accents stand alone among ASCII letters.
    if re.search(rb"[\x80-\xff]{3}", data):
        from charset_normalizer import from_bytes

        if best := from_bytes(
            data[:200_000].rpartition(b"\n")[0] or data, cp_isolation=_LIKELY
        ).best():
            return best.encoding
    return min(
        ("cp1252", "mac_roman"), key=lambda name: _oddities(data[:200_000].decode(name, "replace"))
    )


def _oddities(text: str) -> int:
    """Count the signs of a wrong encoding: non-ASCII symbols, and capitals inside a word."""
    found = re.finditer(r"(?<=(.))[^\x00-\x7f](?=(.))", f" {text} ", re.DOTALL)
    return sum(
        not mark[0].isalpha() or (mark[0].isupper() and mark[1].isalpha() and not mark[2].isupper())
        for mark in found
    )
