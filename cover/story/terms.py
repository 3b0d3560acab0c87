"""The glossary, and a search for its terms that agrees with assets/js/common/glossary.js."""

import json
import re

from cover.base.paths import ASSETS

GLOSSARY: dict[str, str] = json.loads((ASSETS / "glossary.json").read_text(encoding="utf-8"))
_TERM = re.compile(
    rf"(?<![\w–])({'|'.join(map(re.escape, sorted(GLOSSARY, key=len, reverse=True)))})s?(?![\w–])"
)


def terms_in(text: str) -> set[str]:
    return set(_TERM.findall(text))
