"""The model of docs/methods/analysis.md, built in OpenSees in three dimensions. Units are kN, m and s."""

import math
from dataclasses import dataclass
from itertools import combinations, count, pairwise

import numpy as np
import openseespy.opensees as ops  # type: ignore[import-untyped]
from numpy.typing import NDArray

from buildings import FC, FM, Building, Column, Point, Strip

Array = NDArray[np.float64]
# The quantity, the member's name, and its storey.
Key = tuple[str, str, int]

GRAVITY: float = 9.80665
EM: float = 500e3 * FM
EC: float = 4700e3 * math.sqrt(FC)
GM: float = 0.4 * EM
GC: float = EC / 2.3
CONFINING_DEPTH: float = 0.25
# OpenSees cannot chain a rigid link to a diaphragm, so an arm is a member some 100,000 times stiffer than a wall.
RIGID: float = 1e12
# Out of its plane a member keeps only enough stiffness to leave the matrix regular.
SLACK: float = 1e-2


@dataclass(frozen=True)
class Section:
    """EA, EI and G As in the frame's plane, and GJ."""

    axial: float
    bending: float
    shear: float
    torsion: float = SLACK


def concrete(width: float, depth: float) -> Section:
    area: float = width * depth
    return Section(EC * area, EC * area * depth**2 / 12, GC * area / 1.2)


def torsion(width: float, depth: float) -> float:
    thin, thick = sorted([width, depth])
    return GC * thick * thin**3 * (1 / 3 - 0.21 * thin / thick * (1 - (thin / thick) ** 4 / 12))


def crossings(wall: Strip, b: Building) -> list[tuple[Strip, Point]]:
    """The walls square to this one that touch it, and where."""
    square: list[Strip] = [w for w in b.walls if w.storey == wall.storey and abs((w.along / wall.along).real) < 1e-6]
    feet: list[Point] = [wall.start + wall.local(w.start).real * wall.along for w in square]
    return [(w, foot) for w, foot in zip(square, feet, strict=True) if wall.holds(foot) and w.holds(foot)]


def wall_section(wall: Strip, b: Building) -> tuple[Point, Section]:
    """The centroid and the transformed section (E.070 art. 24.6)."""
    modulus, shear_modulus = (EM, GM) if wall.columns else (EC, GC)
    # Rectangles, as the modulus times the width, the depth along the wall, and the position.
    parts: list[tuple[float, float, float]] = [(modulus * wall.thickness, wall.length, wall.length / 2)]
    if b.transform_columns:
        places: Array = np.linspace(CONFINING_DEPTH / 2, wall.length - CONFINING_DEPTH / 2, wall.columns)
        parts += [((EC - EM) * wall.thickness, CONFINING_DEPTH, float(place)) for place in places]
    for cross, foot in crossings(wall, b) if b.flanges else []:
        max_width: float = cross.length / 2 if len(crossings(cross, b)) > 1 else cross.length
        width: float = min(max(cross.length / 4, 6 * cross.thickness), max_width)
        parts.append((EM * width, cross.thickness, wall.local(foot).real))
    axial: float = sum(width * depth for width, depth, _ in parts)
    centroid: float = sum(width * depth * place for width, depth, place in parts) / axial
    bending: float = sum(width * depth * (depth**2 / 12 + (place - centroid) ** 2) for width, depth, place in parts)
    shear: float = shear_modulus * wall.length * wall.thickness / 1.2
    return wall.start + centroid * wall.along, Section(axial, bending, shear)


class Model:
    """Replaces OpenSees's one domain. With `shared`, frames meet in their columns and members resist torsion."""

    def __init__(self, b: Building, shared: bool = False) -> None:
        self.building: Building = b
        self.shared: bool = shared
        self.levels: list[float] = [sum(s.height for s in b.storeys[:n]) for n in range(len(b.storeys) + 1)]
        self.tags: count[int] = count(len(b.storeys) + 1)
        self.nodes: dict[tuple[float, ...], int] = {}
        # A quantity is the greatest of its readings, each a sum of (element, place in its local forces, sign).
        self.readings: dict[Key, list[list[tuple[int, int, float]]]] = {}
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        ops.uniaxialMaterial("Elastic", 1, EM)
        ops.timeSeries("Constant", 1)
        self.masses: Array = np.array([s.weight / GRAVITY * np.array([1, 1, abs(s.size) ** 2 / 12]) for s in b.storeys])
        for n, storey, (mass, _, inertia) in zip(b.numbers, b.storeys, self.masses, strict=True):
            ops.node(n, storey.centre.real, storey.centre.imag, self.levels[n], "-mass", mass, mass, 0, 0, 0, inertia)
            ops.fix(n, 0, 0, 1, 1, 1, 0)
        self.centroids: dict[Strip, Point] = {}
        self.add_walls()
        for column in b.columns:
            self.add_column(column)
        for beam in b.beams:
            self.add_beam(beam)
        for infill in b.infills:
            self.add_infill(infill)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("BandGeneral")
        ops.algorithm("Linear")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")

    def node(self, along: Point, at: Point, z: float) -> int:
        """Frames that cross have a node each, so that they share only the floor's movement."""
        frame: float = 0 if self.shared else (along**2).real
        key: tuple[float, ...] = tuple(round(value, 6) for value in (frame, at.real, at.imag, z))
        if key not in self.nodes:
            tag = self.nodes[key] = next(self.tags)
            ops.node(tag, at.real, at.imag, z)
            if z == 0:
                ops.fix(tag, 1, 1, 1, 1, 1, 1)
            elif z in self.levels:
                ops.rigidDiaphragm(3, self.levels.index(z), tag)
        return self.nodes[key]

    def member(self, along: Point, first: int, second: int, s: Section) -> int:
        """Local z is square to the frame. With E = G = 1, the section's rigidities stand for its properties."""
        tag: int = next(self.tags)
        ops.geomTransf("Linear", tag, -along.imag, along.real, 0.0)
        properties: list[float] = [1.0, 1.0, s.axial, s.torsion, SLACK, s.bending, s.shear, s.shear]
        ops.element("ElasticTimoshenkoBeam", tag, first, second, *properties, tag)
        return tag

    def arm(self, along: Point, start: Point, end: Point, z: float) -> None:
        length: float = abs(end - start)
        if length > 1e-6:
            section: Section = Section(SLACK, RIGID * length, RIGID * length)
            self.member(along, self.node(along, start, z), self.node(along, end, z), section)

    def read(self, shear: str, moment: str, name: str, storey: int, element: int, factor: float = 1.0) -> None:
        self.readings.setdefault((shear, name, storey), []).append([(element, 1, factor)])
        self.readings.setdefault((moment, name, storey), []).extend([(element, end, factor)] for end in (5, 11))

    def add_walls(self) -> None:
        for wall in self.building.walls:
            self.centroids[wall], section = wall_section(wall, self.building)
            foot, head = (self.node(wall.along, self.centroids[wall], self.levels[wall.storey + k]) for k in (-1, 0))
            # A wall's forces are those of the moderate earthquake, half of the severe one.
            element: int = self.member(wall.along, foot, head, section)
            self.read("walls.ve_kn", "walls.me_knm", wall.id, wall.storey, element, 0.5)
        for lower, upper in combinations(self.building.walls, 2):
            if lower.id == upper.id and upper.storey == lower.storey + 1:
                self.arm(lower.along, self.centroids[lower], self.centroids[upper], self.levels[lower.storey])

    def infill_columns(self, infill: Strip) -> list[Column]:
        columns: list[Column] = [c for c in self.building.columns if c.storey == infill.storey]
        return [min(columns, key=lambda c: abs(c.at - end)) for end in (infill.start, infill.end)]

    def add_column(self, column: Column) -> None:
        foot, head = self.levels[column.storey - 1], self.levels[column.storey]
        axial: list[tuple[int, int, float]] = []
        for axis, along, width, depth in [
            ("x", 1 + 0j, column.size.imag, column.size.real),
            ("y", 1j, column.size.real, column.size.imag),
        ]:
            section: Section = concrete(width, depth)
            if self.shared:
                # The two members then lie between the same nodes, and make up one column.
                section = Section(section.axial / 2, section.bending, section.shear, torsion(width, depth) / 2)
            sills: set[float] = {
                foot + t.depth
                for t in self.building.infills
                if t.depth and abs(t.along - along) < 1e-6 and column in self.infill_columns(t)
            }
            nodes: list[int] = [self.node(along, column.at, z) for z in [foot, *sorted(sills), head]]
            elements: list[int] = [self.member(along, first, second, section) for first, second in pairwise(nodes)]
            for element in elements:
                self.read(f"columns.shear_{axis}_kn", f"columns.moment_{axis}_knm", column.id, column.storey, element)
            axial.append((elements[0], 0, 1.0))
        self.readings["columns.axial_kn", column.id, column.storey] = [axial]

    def add_beam(self, beam: Strip) -> None:
        z: float = self.levels[beam.storey]
        # Each support's two faces, and where its node is.
        supports: list[tuple[Point, Point, Point]] = [
            (c.at, c.at, c.at) for c in self.building.columns if c.storey == beam.storey and beam.holds(c.at)
        ] + [
            (w.start, w.end, centroid)
            for w, centroid in self.centroids.items()
            if w.storey == beam.storey
            and abs(w.along - beam.along) < 1e-6
            and (beam.holds(w.start) or beam.holds(w.end))
        ]
        section: Section = concrete(beam.thickness, beam.depth)
        if self.shared:
            section = Section(section.axial, section.bending, section.shear, torsion(beam.thickness, beam.depth))
        supports.sort(key=lambda support: beam.local(support[0]).real)
        for (_, start, left), (end, _, right) in pairwise(supports):
            self.arm(beam.along, left, start, z)
            self.arm(beam.along, end, right, z)
            first, second = self.node(beam.along, start, z), self.node(beam.along, end, z)
            element: int = self.member(beam.along, first, second, section)
            self.read("beams.shear_kn", "beams.moment_knm", span_name(beam.id, (start + end) / 2), beam.storey, element)

    def add_infill(self, infill: Strip) -> None:
        foot, head = self.levels[infill.storey - 1], self.levels[infill.storey]
        over: Strip = next(v for v in self.building.beams if v.storey == infill.storey and v.holds(infill.start))
        # D is the diagonal of the panel itself, between the columns' faces and under the beam.
        height: float = infill.depth or head - foot - over.depth
        area: float = infill.thickness * math.hypot(infill.length, height) / 4 / 2
        left, right = self.infill_columns(infill)
        trusses: list[tuple[int, int, float]] = []
        for low, high, sign in [(left, right, 1.0), (right, left, -1.0)]:
            first: int = self.node(infill.along, low.at, foot)
            second: int = self.node(infill.along, high.at, foot + infill.depth if infill.depth else head)
            tag: int = next(self.tags)
            ops.element("Truss", tag, first, second, area, 1)
            trusses.append((tag, 0, sign))
        # One truss pulls while the other pushes, and the real strut carries both.
        self.readings["infills.strut_kn", infill.id, infill.storey] = [trusses]

    def modes(self) -> tuple[Array, Array]:
        """Every period, and each mode's shape by floor and degree of freedom, with unit modal mass."""
        total: int = self.masses.size
        # ARPACK cannot give as many modes as there are masses.
        squares: Array = np.array(ops.eigen("-fullGenLapack", total))
        floors: range = self.building.numbers
        shapes: Array = np.array([[ops.nodeEigenvector(n, m + 1) for n in floors] for m in range(total)])[
            ..., [0, 1, 5]
        ]
        norms: Array = np.sqrt((shapes**2 * self.masses).sum(axis=(1, 2)))
        return 2 * np.pi / np.sqrt(squares), shapes / norms[:, None, None]

    def solve(self, loads: Array) -> tuple[Array, Array]:
        """Under each floor's Fx, Fy and Mz: every reading, and the drift by axis, storey and edge."""
        ops.pattern("Plain", 1, 1)
        for n, (fx, fy, mz) in enumerate(loads, 1):
            ops.load(n, fx, fy, 0.0, 0.0, 0.0, mz)
        if ops.analyze(1) != 0:
            raise RuntimeError(f"OpenSees could not solve {self.building.name}")
        forces: list[float] = [
            sum(sign * ops.eleResponse(element, "localForce")[place] for element, place, sign in reading)
            for readings in self.readings.values()
            for reading in readings
        ]
        drifts: Array = np.array(
            [
                [(self.sway(n, corner) - self.sway(n - 1, corner)) / s.height for corner in self.corners(n)]
                for n, s in enumerate(self.building.storeys, 1)
            ]
        )
        ops.remove("loadPattern", 1)
        ops.reset()
        return np.array(forces), np.array([drifts.real, drifts.imag])

    def corners(self, storey: int) -> list[Point]:
        """The stated floor, as nearly centred on its mass as it can be and still cover the storey's members."""
        points: list[Point] = [end for w in self.building.walls if w.storey == storey for end in (w.start, w.end)]
        points += [c.at for c in self.building.columns if c.storey == storey]
        floor = self.building.storeys[storey - 1]

        def edges(along: list[float], centre: float, size: float) -> tuple[float, float]:
            start: float = min(max(centre - size / 2, max(along) - size), min(along))
            return start, max(start + size, max(along))

        x = edges([p.real for p in points], floor.centre.real, floor.size.real)
        y = edges([p.imag for p in points], floor.centre.imag, floor.size.imag)
        return [complex(x[0], y[0]), complex(x[1], y[1])]

    def sway(self, floor: int, at: Point) -> Point:
        if floor == 0:
            return 0j
        x, y, _, _, _, turn = ops.nodeDisp(floor)
        return complex(x, y) + 1j * float(turn) * (at - self.building.storeys[floor - 1].centre)


def span_name(beam: str, middle: Point) -> str:
    return f"{beam} at {middle.real:.3f}, {middle.imag:.3f}"
