"""Scenes as PNG, GIF and PDF, painted by Matplotlib with no display and no system program."""

import hashlib
import io
import math
import tempfile
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib import patches, text, transforms
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path as Outline
from PIL import Image

from cover.exports import fonts
from cover.render.looks import shapes
from cover.render.looks.shapes import Disc, Scene, Text, moved

_LOCK = threading.Lock()  # Matplotlib's settings and font cache are shared by all visitors.
_POINTS_AN_INCH = 72
_ALIGNMENTS: dict[str, Any] = {"start": "left", "middle": "center", "end": "right"}
_GIF_COLOURS = 160
_PASSING_MS = 80
_ALIKE = 8
_DOTS_A_POINT = 4
_LONGEST_SIDE, _MOST_PIXELS = 30_000, 60_000_000


def png_bytes(scene: Scene) -> bytes:
    stream = io.BytesIO()
    # Give figures and slides the same resolution in print, within the size that a viewer can open.
    zoom = min(
        _DOTS_A_POINT * scene.unit,
        _LONGEST_SIDE / max(scene.width, scene.height),
        (_MOST_PIXELS / scene.width / scene.height) ** 0.5,
    )
    _image(scene, zoom).save(stream, "PNG")
    return stream.getvalue()


def gif_bytes(scenes: Iterable[Scene]) -> bytes:
    """Return a GIF that shows each scene long enough to skim its description.

    A scene without a description is part of a movement, and passes quickly.
    """
    frames, durations = [], []
    for scene in scenes:
        frames.append(_with_palette(_image(scene, 1)))
        letters = len(scene.description)
        durations.append(min(5000, 1200 + 14 * letters) if letters else _PASSING_MS)
    stream = io.BytesIO()
    frames[0].save(
        stream, "GIF", save_all=True, append_images=frames[1:], duration=durations, loop=0
    )
    return stream.getvalue()


def _with_palette(image: Image.Image) -> Image.Image:
    """Reduce the image to its commonest distinct colours.

    Pillow's own choice of colours would turn a small coloured area grey.
    """
    counted: Any = image.getcolors(image.width * image.height)
    commonest: dict[tuple[int, ...], bytes] = {}
    for _, colour in sorted(counted, reverse=True):
        commonest.setdefault(tuple(part // _ALIKE for part in colour), bytes(colour))
    palette = Image.new("P", (1, 1))
    palette.putpalette(b"".join(list(commonest.values())[:_GIF_COLOURS]))
    return image.quantize(palette=palette, dither=Image.Dither.NONE)


def pdf_bytes(scenes: Iterable[Scene], in_print: bool) -> bytes:
    """Return a PDF with a page for each scene.

    With `in_print`, each page has the scene's printed size. Slides do not need that, because they
    are shown full screen.
    """
    stream = io.BytesIO()
    pages: Any = PdfPages(stream, metadata={"Creator": "Cover", "CreationDate": None})
    with _font_folder() as folder:
        for scene in scenes:
            with _painting():
                pages.savefig(_figure(_in_points(scene) if in_print else scene, 1, folder))
        with _painting():
            pages.close()
    return stream.getvalue()


def _in_points(scene: Scene) -> Scene:
    width, height = (math.ceil(side * scene.unit) for side in (scene.width, scene.height))
    smaller = [moved(shape, scene.unit, 0, 0) for shape in scene.shapes]
    return scene._replace(width=width, height=height, shapes=smaller, unit=1)


def _font_folder() -> tempfile.TemporaryDirectory[str]:
    # Matplotlib keeps a font's file open, and Windows then refuses to delete it.
    return tempfile.TemporaryDirectory(prefix="cover-", ignore_cleanup_errors=True)


@contextmanager
def _painting() -> Iterator[None]:
    # Use the defaults and not the user's matplotlibrc, where usetex would run labels as TeX.
    with _LOCK, matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        # Type 42 is TrueType. Publishers refuse the default, Type 3.
        matplotlib.rcParams["pdf.fonttype"] = 42
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def _image(scene: Scene, zoom: float) -> Image.Image:
    with _font_folder() as folder, _painting():
        canvas: Any = FigureCanvasAgg(_figure(scene, zoom, folder))
        canvas.draw()
        return Image.frombuffer("RGBA", canvas.get_width_height(), canvas.buffer_rgba()).convert(
            "RGB"
        )


def _figure(scene: Scene, zoom: float, font_folder: str) -> Figure:
    """Return a Matplotlib figure in which one unit of the scene is one point."""
    inches = scene.width / _POINTS_AN_INCH, scene.height / _POINTS_AN_INCH
    figure = Figure(inches, dpi=_POINTS_AN_INCH * zoom, facecolor=scene.background)
    flipped = transforms.Affine2D().scale(1 / scene.width, -1 / scene.height).translate(0, 1)
    onto_page = flipped + figure.transFigure
    mixed_font = _mixed_font(scene, font_folder)
    for shape in scene.shapes:
        artist = _lettering(shape, mixed_font) if isinstance(shape, Text) else _patch(shape)
        artist.set_transform(onto_page)
        artist.set_zorder(1)
        figure.add_artist(artist)
    return figure


def _mixed_font(scene: Scene, folder: str) -> Path | None:
    """Return a font file for the texts that the Latin font cannot set, or None if it sets all.

    Pages that need the same letters share one file.
    """
    texts = (shape.text for shape in scene.shapes if isinstance(shape, Text))
    if not (letters := set("".join(words for words in texts if not fonts.is_latin(words)))):
        return None
    digest = hashlib.sha256("".join(sorted(letters)).encode()).hexdigest()[:12]
    if not (path := Path(folder, f"{digest}.ttf")).exists():
        fonts.write_mixed_font(letters, path)
    return path


def _lettering(shape: Text, mixed_font: Path | None) -> text.Text:
    face = FontProperties(family=fonts.LATIN, weight="bold" if shape.bold else "normal")
    return text.Text(
        shape.at[0],
        shape.baseline,
        shape.text,
        color=shape.colour,
        horizontalalignment=_ALIGNMENTS[shape.anchor],
        fontproperties=face if fonts.is_latin(shape.text) else FontProperties(fname=mixed_font),
        fontsize=shape.size,
        parse_math=False,
        url=shape.link,
    )


def _patch(shape: shapes.Path | Disc) -> patches.Patch:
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
