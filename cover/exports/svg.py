"""A scene as SVG."""

from html import escape

from cover.render.looks.shapes import Disc, Path, Scene, Shape, Text, opacity_of

_FONTS = "'DejaVu Sans', Verdana, 'Noto Sans', sans-serif"


def svg_text(scene: Scene) -> str:
    size = f'width="{scene.width}" height="{scene.height}"'
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img"'
            f' viewBox="0 0 {scene.width} {scene.height}"'
            f' font-family="{_FONTS}" stroke-linejoin="round">',
            f"<title>{escape(scene.description)}</title>",
            f'<rect {size} fill="{scene.background}"/>',
            *map(_element, scene.shapes),
            "</svg>\n",
        ]
    )


def _element(shape: Shape) -> str:
    if isinstance(shape, Text):
        weight = ' font-weight="bold"' if shape.bold else ""
        return (
            f'<text x="{shape.at[0]:.1f}" y="{shape.baseline:.1f}" font-size="{shape.size:.1f}" '
            f'fill="{shape.colour}" text-anchor="{shape.anchor}"{weight}>'
            f"{escape(shape.text)}</text>"
        )
    if isinstance(shape, Disc):
        x, y = shape.centre
        return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{shape.radius:.1f}" {_paint(shape)}/>'
    points = " ".join(f"{x:.2f},{y:.2f}" for x, y in shape.points)
    return f'<{"polygon" if shape.fill else "polyline"} points="{points}" {_paint(shape)}/>'


def _paint(shape: Path | Disc) -> str:
    paint = f'fill="{(shape.fill or "none")[:7]}"'
    if shape.fill and opacity_of(shape.fill) < 1:
        paint += f' fill-opacity="{opacity_of(shape.fill):.2f}"'
    if shape.stroke:
        paint += f' stroke="{shape.stroke}" stroke-width="{shape.width:.2f}"'
    if shape.dash:
        lengths = " ".join(f"{length:.2f}" for length in shape.dash)
        paint += f' stroke-dasharray="{lengths}"'
    return paint
