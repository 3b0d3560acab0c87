"""A snapshot in a URL: `?s=1.` and then the JSON, compressed with zlib, in URL-safe base64."""

import base64
import json
import re
import zlib
from typing import Any

from cover.base import limits
from cover.base.errors import InputError

PARAMETER = "s"
USUAL_PORT = 8501
# The app opens at this address. A browser keeps separate saved graphs for localhost and for each
# other port, so the exact spelling matters.
DEFAULT_ADDRESS = f"http://127.0.0.1:{USUAL_PORT}/"
_LOOPBACK = re.compile(r"https?://(([^/]+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])([:/?]|$)")
_ENCODING = "1"
_ADVICE = " Share the snapshot file instead."
_DAMAGED = "This link is damaged or cut short. Ask for it again, or for the snapshot file."


def make_link(snapshot: dict[str, Any], address: str = DEFAULT_ADDRESS) -> str:
    link = f"{re.split('[?#]', address)[0]}?{PARAMETER}={pack_payload(snapshot)}"
    limits.LINK_LENGTH.enforce(len(link), f"The link, at {len(link):,} characters,", _ADVICE)
    return link


def reach_remark(link: str) -> str:
    """Return a warning if the link works only on this machine, and otherwise an empty string."""
    remark = (
        "Only this machine can open a link to this address. To share, send the snapshot (.json) or "
        "the replay (.html), or make the link on a published site."
    )
    return remark if _LOOPBACK.match(link.lower()) else ""


def pack_payload(document: dict[str, Any]) -> str:
    data = json.dumps(document, ensure_ascii=False, separators=(",", ":")).encode()
    limits.UNPACKED_LINK.enforce(len(data), "The link", _ADVICE)
    return f"{_ENCODING}.{base64.urlsafe_b64encode(zlib.compress(data, 9)).decode().rstrip('=')}"


def is_link(text: str) -> bool:
    return bool(re.match(r"\s*https?://\S*\s*$", text[: 2 * limits.LINK_LENGTH.most]))


def unpack_payload(payload: str) -> bytes:
    limits.LINK_LENGTH.enforce(len(payload), "The link")
    encoding, _, packed = payload.partition(".")
    if encoding != _ENCODING:
        newer = packed and re.fullmatch("[1-9][0-9]?", encoding)
        raise InputError(
            "This link was made by a newer Cover: please upgrade." if newer else _DAMAGED
        )
    unpacker = zlib.decompressobj()
    try:
        data = unpacker.decompress(
            base64.urlsafe_b64decode(packed + "=="), limits.UNPACKED_LINK.most + 1
        )
    except (ValueError, zlib.error):
        raise InputError(_DAMAGED) from None
    limits.UNPACKED_LINK.enforce(len(data), "The link")
    if not unpacker.eof:
        raise InputError(_DAMAGED)
    return data
