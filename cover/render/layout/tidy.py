"""Compute the x of each node in a tidy tree, by Reingold and Tilford's method.

A subtree's left contour lists how far the subtree reaches to the left on each level, and its right
contour does the same for the right. Working up from the leaves, each subtree is placed as close to
its left siblings as their contours allow. This takes linear time and uses no recursion.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Extent(NamedTuple):
    """The room that a node needs to its left and right, on its level and `levels` more below."""

    left: float
    right: float
    levels: int = 0


@dataclass
class _Contour:
    """One side of a subtree: its x at each level is `xs[-1 - level] + offset`."""

    xs: list[float]
    offset: float = 0

    def at(self, level: int) -> float:
        return self.xs[-1 - level] + self.offset

    def backed_by(self, behind: "_Contour") -> "_Contour":
        """Return this contour, continued by `behind` on deeper levels. This may change `behind`."""
        if len(behind.xs) <= len(self.xs):
            return self
        for level in range(len(self.xs)):
            behind.xs[-1 - level] = self.at(level) - behind.offset
        return behind


def top_down(children: Sequence[list[int]], roots: list[int]) -> list[int]:
    order = list(roots)
    for node in order:
        order += children[node]
    return order


def tidy_xs(
    children: Sequence[list[int]], roots: list[int], extents: Mapping[int, Extent]
) -> dict[int, float]:
    """Return each node's x. Parents are centred over their children, and the roots around 0."""
    order, xs = top_down(children, roots), dict[int, float]()
    sides: dict[int, tuple[_Contour, _Contour]] = {}

    def pack(subtrees: list[int]) -> tuple[_Contour, _Contour]:
        left, right = _Contour([]), _Contour([])
        for node in subtrees:
            near, far = sides.pop(node)
            shared = range(min(len(right.xs), len(near.xs)))
            xs[node] = max((right.at(level) - near.at(level) for level in shared), default=0)
            near.offset += xs[node]
            far.offset += xs[node]
            left, right = left.backed_by(near), far.backed_by(right)
        middle = xs[subtrees[-1]] / 2 if subtrees else 0
        for node in subtrees:
            xs[node] -= middle
        left.offset -= middle
        right.offset -= middle
        return left, right

    for node in reversed(order):
        left, right = sides[node] = pack(children[node])
        extent = extents[node]
        left.xs += [-extent.left - left.offset] * (1 + extent.levels)
        right.xs += [extent.right - right.offset] * (1 + extent.levels)
    pack(roots)
    for node in order:
        for child in children[node]:
            xs[child] += xs[node]
    return xs
