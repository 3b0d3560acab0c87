"""The edge weights of an instance whose nodes are points in the plane."""

import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction


def distances(
    points: Sequence[tuple[float, float]], pairs: Iterable[tuple[int, int]]
) -> Iterator[int]:
    """Yield the distance between each pair of points, rounded up to a whole number.

    Each coordinate is read as the decimal that Python prints for it, and the arithmetic is exact.
    Rounding up keeps the triangle inequality.
    """
    exact = [Fraction(repr(value)) for point in points for value in point]
    unit = math.lcm(*(value.denominator for value in exact))
    xs, ys = ([int(value * unit) for value in exact[axis::2]] for axis in (0, 1))
    for u, v in pairs:
        square = (xs[u] - xs[v]) ** 2 + (ys[u] - ys[v]) ** 2
        yield math.isqrt(square - 1) // unit + 1 if square else 0
