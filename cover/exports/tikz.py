"""A scene as a LaTeX document with one TikZ picture."""

import unicodedata
from itertools import groupby

from cover.render.looks.shapes import Disc, Path, Scene, Shape, Text, opacity_of, rectangle

_PREAMBLE = r"""%% Compiles with pdflatex, which prints non-Latin letters as code points.
%% For those, use xelatex or lualatex, and name a font that has them in \coverfont below.
%% To use the picture elsewhere, copy the tikzpicture and the definition of \covertext.
\RequirePackage{fix-cm}
\documentclass{article}
\usepackage[paperwidth=%(width)gpt,paperheight=%(height)gpt,margin=0pt]{geometry}
\usepackage{iftex,tikz}
\newcommand{\coverfont}{Noto Sans CJK SC}
\ifPDFTeX
  \newcommand{\covertext}[2]{[#1]}
\else
  \usepackage{fontspec}
  \IfFontExistsTF{\coverfont}{\newfontfamily\coverwide{\coverfont}}{\let\coverwide\relax}
  \newcommand{\covertext}[2]{{\coverwide #2}}
\fi
\pagestyle{empty}
\begin{document}
\noindent\begin{tikzpicture}[x=%(unit)gpt,y=-%(unit)gpt,line join=round,inner sep=0pt]
\useasboundingbox (0,0) rectangle (%(right)d,%(bottom)d);"""
_MATH = {
    **{"ξ": r"\xi", "μ": r"\mu", "ν": r"\nu", "π": r"\pi", "α": r"\alpha", "β": r"\beta"},
    **{"θ": r"\theta", "Σ": r"\Sigma", "∞": r"\infty", "≤": r"\leq", "≈": r"\approx"},
    **{"←": r"\leftarrow", "∅": r"\emptyset", "·": r"\cdot", "∗": "*", "′": "'", "¼": r"\frac14"},
    **{
        "₀": "_0",
        "₁": "_1",
        "₂": "_2",
        "ᵢ": "_i",
        "→": r"\rightarrow",
        "↑": r"\uparrow",
        "↓": r"\downarrow",
        "×": r"\times",
        "✕": r"\times",
        "✓": r"\surd",
        "◆": r"\diamond",
        "★": r"\star",
        "▲": r"\triangle",
        "<": "<",
        ">": ">",
        "|": "|",
    },
}
_SPELLINGS = {
    **{mark: f"\\{mark}" for mark in "#%&"},
    **{mark: rf"\texttt{{\char{ord(mark)}}}" for mark in '\\{}_^~"$'},
    **{symbol: f"${math}$" for symbol, math in _MATH.items()},
    **{"–": "--{}", "-": "-{}", "`": "{`}", "'": "{'}", "…": r"\dots{}"},
}
# Combining marks, and the TeX accent for each.
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", "`'^~=u.\"rHvc")
)
_LETTERS = dict(zip("ßæÆøØœŒłŁ", ["ss", "ae", "AE", "o", "O", "oe", "OE", "l", "L"]))
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}


def tikz_text(scene: Scene) -> str:
    sizes = {"width": scene.width * scene.unit, "height": scene.height * scene.unit}
    corner = {"right": scene.width, "bottom": scene.height - 1}
    page = _command(rectangle(0, 0, scene.width, scene.height, scene.background), scene.unit)
    preamble = _PREAMBLE % {**sizes, **corner, "unit": scene.unit}
    return "\n".join(
        [
            preamble,
            page,
            *(_command(shape, scene.unit) for shape in scene.shapes),
            r"\end{tikzpicture}",
            "\\end{document}\n",
        ]
    )


def _command(shape: Shape, unit: float) -> str:
    if isinstance(shape, Text):
        # Computer Modern looks smaller than other fonts of the same size.
        size = f"{shape.size * unit * 1.08:.2f}"
        font = rf"\sffamily\fontsize{{{size}}}{{{size}}}" + (
            r"\bfseries" if shape.bold else r"\selectfont"
        )
        style = f"anchor={_ANCHORS[shape.anchor]},{_colour('text', shape.colour)},font={font}"
        place = f"({shape.at[0]:.1f},{shape.baseline:.1f})"
        return rf"\node[{style}] at {place} {{{_escaped(shape.text)}}};"
    if isinstance(shape, Disc):
        x, y = shape.centre
        radius = shape.radius * unit
        return rf"\path[{_paint(shape, unit)}] ({x:.1f},{y:.1f}) circle[radius={radius:.2f}pt];"
    points = [f"({x:.2f},{y:.2f})" for x, y in shape.points] + ["cycle"] * bool(shape.fill)
    return rf"\path[{_paint(shape, unit)}] {' -- '.join(points)};"


def _paint(shape: Path | Disc, unit: float) -> str:
    style = [_colour("fill", shape.fill)] if shape.fill else []
    if shape.fill and opacity_of(shape.fill) < 1:
        style.append(f"fill opacity={opacity_of(shape.fill):.2f}")
    if shape.stroke:
        style += _colour("draw", shape.stroke), f"line width={shape.width * unit:.2f}pt"
    if shape.dash:
        on, off = (length * unit for length in shape.dash)
        style.append(f"dash pattern=on {on:.2f}pt off {off:.2f}pt")
    return ",".join(style)


def _colour(option: str, colour: str) -> str:
    red, green, blue = bytes.fromhex(colour[1:7])
    return f"{option}={{rgb,255:red,{red};green,{green};blue,{blue}}}"


def _escaped(text: str) -> str:
    pieces = []
    for known, group in groupby(text, key=lambda character: _spelled(character) is not None):
        run = "".join(group)
        if known:
            pieces += [_spelled(character) or "" for character in run]
        else:
            codes = " ".join(f"U+{ord(character):04X}" for character in run)
            pieces.append(rf"\covertext{{{codes}}}{{{run}}}")
    return "".join(pieces).replace("$$", "{}")


def _spelled(character: str) -> str | None:
    if character in _SPELLINGS or character.isascii():
        return _SPELLINGS.get(character, character)
    if character in _LETTERS:
        return rf"\{_LETTERS[character]}{{}}"
    base, *accents = list(unicodedata.normalize("NFD", character))
    if base.isascii() and base.isalpha() and len(accents) == 1 and accents[0] in _ACCENTS:
        return rf"\{_ACCENTS[accents[0]]}{{{base}}}"
    return None
