"""Scenes as PNG, GIF and PDF, painted by Matplotlib with no display and no system program."""

import io
import math
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import matplotlib
import noto_cjk_sans_jp_regular
from matplotlib import font_manager, patches, text, transforms
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.path import Path as Outline
from PIL import Image

from cover.render.shapes import Disc, Path, Scene, Text, moved

_LOCK = threading.Lock()  # Matplotlib's settings and font cache are shared by all visitors.
_POINTS_AN_INCH = 72
_LATIN = "DejaVu Sans"
_ALIGNMENTS: dict[str, Any] = {"start": "left", "middle": "center", "end": "right"}
_GIF_COLOURS = 160
_DOTS_A_POINT = 4
_LONGEST_SIDE, _MOST_PIXELS = 30_000, 60_000_000


def png_bytes(scene: Scene) -> bytes:
    stream = io.BytesIO()
    # As many dots an inch in print for a figure as for a slide, up to what a viewer can open.
    zoom = min(
        _DOTS_A_POINT * scene.unit,
        _LONGEST_SIDE / max(scene.width, scene.height),
        (_MOST_PIXELS / scene.width / scene.height) ** 0.5,
    )
    _image(scene, zoom).save(stream, "PNG")
    return stream.getvalue()


def gif_bytes(scenes: Iterable[Scene]) -> bytes:
    """Each frame stays long enough to skim its sentence."""
    frames, durations = [], []
    for scene in scenes:
        frames.append(
            _image(scene, 1).quantize(
                _GIF_COLOURS, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE
            )
        )
        durations.append(min(5000, 1200 + 14 * len(scene.description)))
    stream = io.BytesIO()
    frames[0].save(
        stream, "GIF", save_all=True, append_images=frames[1:], duration=durations, loop=0
    )
    return stream.getvalue()


def pdf_bytes(scenes: Iterable[Scene], in_print: bool) -> bytes:
    """A figure has its size in print; a slide is shown full screen, whatever its size."""
    stream = io.BytesIO()
    pages: Any = PdfPages(stream, metadata={"Creator": "Cover", "CreationDate": None})
    for scene in scenes:
        with _painting():
            pages.savefig(_figure(_in_points(scene) if in_print else scene, 1))
    with _painting():
        pages.close()
    return stream.getvalue()


def _in_points(scene: Scene) -> Scene:
    width, height = (math.ceil(side * scene.unit) for side in (scene.width, scene.height))
    shapes = [moved(shape, scene.unit, 0, 0) for shape in scene.shapes]
    return scene._replace(width=width, height=height, shapes=shapes, unit=1)


@contextmanager
def _painting() -> Iterator[None]:
    # The defaults, not the user's matplotlibrc: with usetex on, labels would be run as TeX.
    with _LOCK, matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams["pdf.fonttype"] = 42  # TrueType: publishers refuse Type 3.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


@cache
def _fonts() -> list[str]:
    font_manager.fontManager.addfont(str(noto_cjk_sans_jp_regular.FONT_PATH))
    return [_LATIN, "Noto Sans CJK JP"]


@cache
def _latin_letters() -> frozenset[int]:
    """What the Latin font has in both its weights."""
    faces = (font_manager.FontProperties(family=_LATIN, weight=w) for w in ("normal", "bold"))
    regular, bold = (font_manager.get_font(font_manager.findfont(face)) for face in faces)
    return frozenset(regular.get_charmap().keys() & bold.get_charmap().keys())


def _image(scene: Scene, zoom: float) -> Image.Image:
    with _painting():
        canvas: Any = FigureCanvasAgg(_figure(scene, zoom))
        canvas.draw()
        return Image.frombuffer("RGBA", canvas.get_width_height(), canvas.buffer_rgba()).convert(
            "RGB"
        )


def _figure(scene: Scene, zoom: float) -> Figure:
    """One unit of the scene is one point."""
    inches = scene.width / _POINTS_AN_INCH, scene.height / _POINTS_AN_INCH
    figure = Figure(inches, dpi=_POINTS_AN_INCH * zoom, facecolor=scene.background)
    flipped = transforms.Affine2D().scale(1 / scene.width, -1 / scene.height).translate(0, 1)
    onto_page = flipped + figure.transFigure
    for shape in scene.shapes:
        artist = _lettering(shape) if isinstance(shape, Text) else _patch(shape)
        artist.set_transform(onto_page)
        artist.set_zorder(1)
        figure.add_artist(artist)
    return figure


def _lettering(shape: Text) -> text.Text:
    needs_cjk = not _latin_letters().issuperset(map(ord, shape.text))
    return text.Text(
        shape.at[0],
        shape.baseline,
        shape.text,
        color=shape.colour,
        horizontalalignment=_ALIGNMENTS[shape.anchor],
        fontfamily=_fonts() if needs_cjk else _LATIN,
        fontsize=shape.size,
        # The CJK font has no bold, and to ask for one prints a warning.
        fontweight="bold" if shape.bold and not needs_cjk else "normal",
        parse_math=False,
    )


def _patch(shape: Path | Disc) -> patches.Patch:
    style: dict[str, Any] = {
        "facecolor": shape.fill or "none",
        "edgecolor": shape.stroke or "none",
        "linewidth": shape.width,
        "linestyle": (0, [length / shape.width for length in shape.dash])
        if shape.dash
        else "solid",
        "capstyle": "butt",
        "joinstyle": "round",
        "snap": False,
    }
    if isinstance(shape, Disc):
        return patches.Circle(shape.centre, shape.radius, **style)
    corners = [*shape.points, shape.points[0]] if shape.fill else shape.points
    return patches.PathPatch(Outline(corners, closed=bool(shape.fill)), **style)
