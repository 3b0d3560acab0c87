"""Points in the plane. Their edges are implied, and weigh the distance rounded up."""

import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction


def distances(
    points: Sequence[tuple[float, float]], pairs: Iterable[tuple[int, int]]
) -> Iterator[int]:
    """Exact for the coordinates as they are written. Rounding up keeps the triangle inequality."""
    exact = [Fraction(repr(value)) for point in points for value in point]
    unit = math.lcm(*(value.denominator for value in exact))
    xs, ys = ([int(value * unit) for value in exact[axis::2]] for axis in (0, 1))
    for u, v in pairs:
        square = (xs[u] - xs[v]) ** 2 + (ys[u] - ys[v]) ** 2
        yield math.isqrt(square - 1) // unit + 1 if square else 0
