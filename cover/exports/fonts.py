"""The fonts for Matplotlib: DejaVu Sans, and Noto Sans CJK for letters that DejaVu Sans lacks."""

from functools import cache
from pathlib import Path
from typing import Any

import noto_cjk_sans_jp_regular
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from matplotlib import font_manager

LATIN = "DejaVu Sans"
_EM = 2048


def is_latin(text: str) -> bool:
    """Return whether the Latin font has every character of the text, in both regular and bold."""
    return _latin_letters().issuperset(map(ord, text))


def write_mixed_font(letters: set[str], path: Path) -> None:
    """Write a TrueType font with only these letters, each taken from the first font that has it.

    Noto cannot be used directly. Its outlines are PostScript, and Matplotlib would embed them in a
    PDF but declare them to be TrueType.
    """
    outlines = {".notdef": _outline(_sources()[0], ".notdef")}
    names = {}
    for code in sorted(map(ord, letters)):
        if font := next((font for font in _sources() if code in font.getBestCmap()), None):
            names[code] = f"u{code:04X}"
            outlines[names[code]] = _outline(font, font.getBestCmap()[code])
    builder = FontBuilder(_EM, isTTF=True)
    # Any fixed date will do. It makes the same export give the same bytes each time.
    date = _sources()[0]["head"].created
    builder.updateHead(created=date, modified=date)
    builder.font.recalcTimestamp = False
    builder.setupGlyphOrder(list(outlines))
    builder.setupCharacterMap(names)
    builder.setupGlyf({name: glyph for name, (glyph, _) in outlines.items()})
    builder.setupHorizontalMetrics(
        {name: (width, glyph.xMin) for name, (glyph, width) in outlines.items()}
    )
    builder.setupHorizontalHeader(ascent=_EM, descent=-_EM // 4)
    family = f"Cover-{path.stem}"
    builder.setupNameTable({"familyName": family, "styleName": "Regular", "psName": family})
    builder.setupOS2(sTypoAscender=_EM, sTypoDescender=-_EM // 4, fsType=0)
    builder.setupPost()
    builder.save(path)


def _outline(font: Any, name: str) -> tuple[Any, int]:
    """Return a font's glyph, converted to quadratic curves, and the glyph's width."""
    glyphs, scale = font.getGlyphSet(), _EM / font["head"].unitsPerEm
    drawing, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
    glyphs[name].draw(drawing)
    curves = Cu2QuPen(pen, 1, reverse_direction="glyf" not in font)
    drawing.replay(TransformPen(curves, (scale, 0, 0, scale, 0, 0)))
    return pen.glyph(), round(glyphs[name].width * scale)


def _latin_file(weight: str) -> str:
    return font_manager.findfont(font_manager.FontProperties(family=LATIN, weight=weight))


@cache
def _sources() -> list[Any]:
    return [TTFont(str(_latin_file("normal"))), TTFont(noto_cjk_sans_jp_regular.FONT_PATH)]


@cache
def _latin_letters() -> frozenset[int]:
    regular, bold = (TTFont(str(_latin_file(w))).getBestCmap() for w in ("normal", "bold"))
    return frozenset(regular.keys() & bold.keys())
