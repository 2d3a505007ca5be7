"""Three girders, and their meshes of eight-node shells. Nothing here comes from FemPlate's mesher.

Units N, mm, MPa. x runs along the span, y up from the bottom flange's inner face, z is lateral.
"""
from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ccx_girder import CORNERS, MIDSIDES, Point, grid

FY = 355.0
STIFFENER_THICKNESS = 12.0
GROWTH = 0.8  # of an element's size with its distance from a place of fine elements


@dataclass(frozen=True)
class Trapezoid:
    """A closed stiffener on the side of positive z. Its position is from the top flange."""

    position: float
    base: float
    crown: float
    width: float
    thickness: float


@dataclass(frozen=True)
class Opening:
    """A round hole at mid-depth."""

    at: float
    diameter: float


@dataclass(frozen=True)
class Corrugation:
    """Trapezoidal folds. The girder starts in the middle of a flat on the side of positive z."""

    flat: float
    projection: float
    depth: float

    def lines(self, length: float) -> list[float]:
        wave = self.flat + self.projection
        starts = [self.flat / 2 + k * wave for k in range(math.ceil(length / wave))]
        return [x for start in starts for x in (start, start + self.projection) if x < length]

    def offset(self, x: float) -> float:
        wave = self.flat + self.projection
        from_crest = abs((x + wave) % (2 * wave) - wave)
        return self.depth * (0.5 - min(1.0, max(0.0, (from_crest - self.flat / 2) / self.projection)))


@dataclass(frozen=True)
class Girder:
    """A single span with one load, stiffened over the whole width of its flanges at the ends and perhaps under the load."""

    length: float
    depth: float
    web: float
    flange_width: float
    flange: float
    load_at: float
    load_length: float
    stiffened_load: bool
    imperfection: float
    size: float  # of the elements where it fails
    travel: float  # of the load, to beyond the peak
    trapezoid: Trapezoid | None = None
    opening: Opening | None = None
    corrugation: Corrugation | None = None

    @property
    def stiffeners(self) -> list[float]:
        return [0, self.load_at, self.length] if self.stiffened_load else [0, self.length]

    @property
    def footprint(self) -> tuple[float, float]:
        """The load spreads through half the flange."""
        reach = (self.load_length + self.flange) / 2
        return self.load_at - reach, self.load_at + reach

    def offset(self, x: float) -> float:
        return self.corrugation.offset(x) if self.corrugation else 0.0


GIRDERS = {
    "stiffener": Girder(
        length=1200, depth=800, web=4, flange_width=200, flange=12, load_at=600, load_length=150, stiffened_load=False,
        imperfection=3, size=50, travel=1.25, trapezoid=Trapezoid(position=240, base=100, crown=50, width=50, thickness=3)),
    "opening": Girder(
        length=1800, depth=600, web=4, flange_width=200, flange=12, load_at=900, load_length=100, stiffened_load=True,
        imperfection=3, size=60, travel=4.5, opening=Opening(at=450, diameter=300)),
    "corrugation": Girder(
        length=900, depth=400, web=1.5, flange_width=120, flange=10, load_at=300, load_length=40, stiffened_load=True,
        imperfection=1, size=40, travel=2, corrugation=Corrugation(flat=100, projection=50, depth=40)),
}


class Mesh:
    """Plates at their mid-surfaces. The part LINK carries the web through the flanges' thickness, and the load to their face."""

    def __init__(self, girder: Girder, refine: float) -> None:
        self.nodes: dict[Point, int] = {}
        self.parts: dict[str, list[list[int]]] = defaultdict(list)
        self._girder = girder
        self._size = girder.size / refine
        self._xs = self._along()
        self._ys = self._up()
        self._across = self._over_outstand()
        self._add_web()
        self._add_flanges()
        for x in girder.stiffeners:
            self._add_stiffener(x)
        if girder.trapezoid:
            self._add_trapezoid(girder.trapezoid)

    def load_shares(self) -> dict[int, float]:
        """The nodal forces of an even line load of 1, by Simpson's rule."""
        start, end = self._girder.footprint
        shares: dict[int, float] = defaultdict(float)
        xs = self._between(start, end)
        for k in range(0, len(xs) - 1, 2):
            for x, weight in zip(xs[k:k + 3], (1 / 6, 4 / 6, 1 / 6), strict=True):
                node = self._node(self._on_web(x, self._girder.depth + self._girder.flange))
                shares[node] += weight * (xs[k + 2] - xs[k]) / (end - start)
        return shares

    def web_line(self, x: float) -> list[int]:
        return [self._node(self._on_web(x, y)) for y in self._ys]

    def _node(self, point: Point) -> int:
        x, y, z = (round(coordinate, 5) for coordinate in point)
        return self.nodes.setdefault((x, y, z), len(self.nodes) + 1)

    def _plate(self, part: str, us: Sequence[float], vs: Sequence[float], at: Callable[[float, float], Point]) -> None:
        self.parts[part] += [[self._node(at(us[i + di], vs[j + dj])) for di, dj in CORNERS + MIDSIDES]
                             for i in range(0, len(us) - 1, 2) for j in range(0, len(vs) - 1, 2)]

    def _on_web(self, x: float, y: float) -> Point:
        return x, y, self._girder.offset(x)

    def _between(self, start: float, end: float) -> list[float]:
        return [x for x in self._xs if start <= x <= end]

    def _square(self, opening: Opening) -> tuple[float, float]:
        """The ends of the square of web that is meshed in rings."""
        return opening.at - self._girder.depth / 2, opening.at + self._girder.depth / 2

    def _along(self) -> list[float]:
        """Fine under an unstiffened load, or else in the first panel, which is the one that fails."""
        girder = self._girder
        start, end = girder.footprint
        breaks = {*girder.stiffeners, start, end}
        breaks.update(self._square(girder.opening) if girder.opening else [])
        breaks.update(girder.corrugation.lines(girder.length) if girder.corrugation else [])

        def size(x: float) -> float:
            if girder.corrugation:  # a fold buckles between its edges
                return self._size * (0.4 if x < girder.load_at else 1.5)
            if girder.stiffened_load:
                return self._size * (1 if x < girder.load_at else 2)
            return self._size * (0.6 + 4 * max(0, start - x, x - end) / girder.length)

        return grid(sorted(breaks), size)

    def _up(self) -> list[float]:
        """Under an unstiffened load the web folds at the flange, in a hinge about as deep as it is thick."""
        girder = self._girder
        breaks = [0, girder.depth]
        if closed := girder.trapezoid:
            breaks += [girder.depth - closed.position + side * closed.base / 2 for side in (-1, 1)]

        def size(y: float) -> float:
            if girder.stiffened_load:
                return self._size
            below = girder.depth - y
            return self._size * min(0.4 + 2 * below / girder.depth, (girder.web / 2 + GROWTH * below) / girder.size)

        return grid(sorted(breaks), size)

    def _over_outstand(self) -> list[float]:
        """From 0 at the web to 1 at a flange's edge."""
        half = self._girder.flange_width / 2
        closed = self._girder.trapezoid
        return grid([0, closed.width / half, 1] if closed else [0, 1], lambda _: 1.5 * self._size / half)

    def _outwards(self, x: float, side: int, share: float) -> float:
        return (1 - share) * self._girder.offset(x) + share * side * self._girder.flange_width / 2

    def _links(self) -> list[list[float]]:
        depth, flange = self._girder.depth, self._girder.flange
        return [[-flange / 2, -flange / 4, 0], [depth, depth + flange / 4, depth + flange / 2]]

    def _add_web(self) -> None:
        girder = self._girder
        ends = [0, girder.length]
        if girder.opening:
            ends[1:1] = self._square(girder.opening)
            self._add_rings(girder.opening)
        for start, end in zip(ends[::2], ends[1::2], strict=True):
            self._plate("WEB", self._between(start, end), self._ys, self._on_web)
        for ys in self._links():
            self._plate("LINK", self._xs, ys, self._on_web)
        to_face = [girder.depth + share * girder.flange for share in (0.5, 0.75, 1)]
        self._plate("LINK", self._between(*girder.footprint), to_face, self._on_web)

    def _add_rings(self, opening: Opening) -> None:
        depth = self._girder.depth
        start, end = self._square(opening)
        xs = self._between(start, end)
        rim = [(x, 0.0) for x in xs] + [(end, y) for y in self._ys[1:]]
        rim += [(x, depth) for x in xs[-2::-1]] + [(start, y) for y in self._ys[-2::-1]]
        gap = (depth - opening.diameter) / 2

        def at(share: float, index: float) -> Point:
            x, y = rim[int(index)]
            on_hole = opening.diameter / 2 / math.hypot(x - opening.at, y - depth / 2)
            scale = on_hole + share * (1 - on_hole)
            return opening.at + scale * (x - opening.at), depth / 2 + scale * (y - depth / 2), 0

        self._plate("WEB", grid([0, 1], lambda share: self._size * (0.25 + 0.6 * share) / gap), range(len(rim)), at)

    def _add_flanges(self) -> None:
        for y in (-self._girder.flange / 2, self._girder.depth + self._girder.flange / 2):
            self._plate("FLANGE", self._xs, self._both_sides(), self._on_flange(y))

    def _both_sides(self) -> list[float]:
        return [-share for share in self._across[:0:-1]] + self._across

    def _on_flange(self, y: float) -> Callable[[float, float], Point]:
        return lambda x, share: (x, y, self._outwards(x, 1 if share > 0 else -1, abs(share)))

    def _pinched(self, y: float, z: float) -> float:
        """Bends the rows of a transverse stiffener so that they follow the walls of the closed one."""
        closed, depth = self._girder.trapezoid, self._girder.depth
        if closed is None or z <= 0 or not 0 < y < depth:
            return y
        middle = depth - closed.position
        half = (closed.base + (closed.crown - closed.base) * min(1, z / closed.width)) / 2
        knots = [(0, 0), (middle - closed.base / 2, middle - half), (middle + closed.base / 2, middle + half), (depth, depth)]
        (y0, to0), (y1, to1) = next(span for span in pairwise(knots) if y <= span[1][0])
        return to0 + (to1 - to0) * (y - y0) / (y1 - y0)

    def _add_stiffener(self, x: float) -> None:
        def at(y: float, share: float) -> Point:
            z = self._on_flange(y)(x, share)[2]
            return x, self._pinched(y, z), z

        lower, upper = self._links()
        self._plate("STIFFENER", lower[:-1] + self._ys + upper[1:], self._both_sides(), at)

    def _add_trapezoid(self, closed: Trapezoid) -> None:
        middle = self._girder.depth - closed.position
        ys = [y for y in self._ys if abs(y - middle) <= closed.base / 2]
        zs = [z for share in self._across if (z := self._outwards(0, 1, share)) <= closed.width + 1e-6]
        outline = [(ys[0], z) for z in zs] + [(y, closed.width) for y in ys[1:]] + [(ys[-1], z) for z in zs[-2::-1]]

        def at(x: float, index: float) -> Point:
            y, z = outline[int(index)]
            return x, self._pinched(y, z), z

        self._plate("TRAPEZOID", self._xs, range(len(outline)), at)
