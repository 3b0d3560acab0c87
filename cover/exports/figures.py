"""A still picture as the browser gets it. assets/js/exhibits/figure.js shows a `Figure`."""

from typing import TypedDict

from cover.exports.svg import svg_text
from cover.render.looks.style import THEMES, Size
from cover.render.pictures.figure import Places, figure_of, places_in_figure
from cover.render.pictures.picture import Picture


class Figure(TypedDict):
    title: str
    svgs: dict[str, str]  # There is one SVG for each theme.
    places: Places


def svgs_by_theme(picture: Picture, description: str, stage: Size, step: int = 0) -> dict[str, str]:
    return {
        name: svg_text(figure_of(picture, step, theme, description, stage))
        for name, theme in THEMES.items()
    }


def titled_figure(title: str, picture: Picture, stage: Size, step: int = 0) -> Figure:
    places = places_in_figure(picture, step, THEMES["light"], stage)
    return Figure(title=title, svgs=svgs_by_theme(picture, title, stage, step), places=places)
