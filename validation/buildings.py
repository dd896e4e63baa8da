"""Generates buildings and writes them as Pirca projects. Units are kN, m and s."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from random import Random

# A point in plan is x + iy, so a turn is a product and a length is abs().
Point = complex

FM: float = 6.5  # MPa
FC: float = 21.0  # MPa
SLAB: float = 0.2


@dataclass(frozen=True)
class Storey:
    height: float
    weight: float
    centre: Point
    size: Point


@dataclass(frozen=True)
class Strip:
    """A wall, beam or infill on one storey."""

    id: str
    storey: int
    start: Point
    end: Point
    thickness: float
    # A beam's depth, or the height of an infill that stops short.
    depth: float = 0.0
    # A wall's confining columns. With none, it is of concrete.
    columns: int = 2

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def along(self) -> Point:
        return (self.end - self.start) / self.length

    def local(self, point: Point) -> Point:
        """The distance along the strip from its start, and the distance across."""
        return (point - self.start) / self.along

    def holds(self, point: Point) -> bool:
        return abs(self.local(point).imag) < 1e-6 and -1e-6 < self.local(point).real < self.length + 1e-6


@dataclass(frozen=True)
class Column:
    id: str
    storey: int
    at: Point
    size: Point


@dataclass
class Building:
    name: str
    edition: int
    method: str
    combination: str
    zone: int
    soil: str
    ia: float
    ip: float
    storeys: list[Storey]
    flanges: bool = False
    transform_columns: bool = False
    walls: list[Strip] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    beams: list[Strip] = field(default_factory=list)
    infills: list[Strip] = field(default_factory=list)

    @property
    def numbers(self) -> range:
        return range(1, len(self.storeys) + 1)


def pick(random: Random, low: float, high: float) -> float:
    return round(random.uniform(low, high), 2)


def add_wall(b: Building, random: Random, name: str, start: Point, end: Point) -> None:
    thickness: float = random.choice([0.13, 0.23])
    columns: int = 3 if abs(end - start) > 4 else 2
    b.walls += [Strip(name, n, start, end, thickness, columns=columns) for n in b.numbers]


def eccentric(b: Building, random: Random) -> None:
    """Free-standing walls on a plot of 12 by 9 m, the long ones to one side."""
    for name, start, length in [("A", 1, 6), ("B", 8, 3), ("C", 4 + 4.5j, 3), ("D", 7 + 9j, 2.5)]:
        add_wall(b, random, name, start, start + pick(random, 0.7 * length, length))
    for name, start, length in [("E", 1j, 7), ("F", 3 + 5j, 3), ("G", 12 + 2j, 2.5)]:
        add_wall(b, random, name, start, start + 1j * pick(random, 0.7 * length, length))


def skewed(b: Building, random: Random) -> None:
    eccentric(b, random)
    add_wall(b, random, "H", 8 + 2j, complex(pick(random, 10, 11), pick(random, 2.8, 4)))
    add_wall(b, random, "I", 11.5 + 5.5j, complex(pick(random, 10, 11), pick(random, 8, 8.5)))


def set_back(b: Building, random: Random) -> None:
    """Two walls stop below the roof, two get shorter from one end, and the top floor is smaller."""
    eccentric(b, random)
    b.walls = [
        replace(w, end=w.end - 0.45 * (w.storey - 1) * w.along) if w.id in "AE" else w
        for w in b.walls
        if w.id not in "BG" or w.storey < len(b.storeys)
    ]
    b.storeys[-1] = replace(b.storeys[-1], weight=0.8 * b.storeys[-1].weight, centre=5 + 4.5j, size=10 + 9j)


def coupled(b: Building, random: Random) -> None:
    """Three walls in line along X and two along Y. One beam runs over its walls, and one from face to face."""
    for name, left, right in [("A", 1, 3.5), ("B", 5, 7), ("C", 8.5, 11)]:
        add_wall(b, random, name, left, right + pick(random, -0.4, 0.4))
    add_wall(b, random, "D", 3 + 9j, pick(random, 6, 8) + 9j)
    add_wall(b, random, "E", 1j, 4j)
    add_wall(b, random, "F", 5.5j, 1j * pick(random, 7.5, 8.5))
    add_wall(b, random, "G", 12 + 2j, 12 + 1j * pick(random, 5, 7))
    for name, start, end in [("V1", 1 + 0j, 10 + 0j), ("V2", 4j, 5.5j)]:
        depth: float = pick(random, 0.3, 0.6)
        b.beams += [Strip(name, n, start, end, 0.2, depth) for n in b.numbers]


def flanged(b: Building, random: Random) -> None:
    """Walls that meet as a C, an L and a T."""
    b.flanges = b.transform_columns = True
    web: float = pick(random, 1.4, 4)
    for name, start, end in [
        ("A", 0j, pick(random, 3, 5) + 0j),
        ("B", 0j, web * 1j),
        ("C", web * 1j, pick(random, 2, 3.5) + web * 1j),
        ("D", pick(random, 7, 9) + 9j, 12 + 9j),
        ("E", 12 + 1j * pick(random, 3, 6), 12 + 9j),
        ("F", 6 + 1j, pick(random, 10, 11) + 1j),
        ("G", 7.5 + 1j, 7.5 + 1j * pick(random, 3.5, 6)),
    ]:
        add_wall(b, random, name, start, end)


def framed(b: Building, random: Random) -> None:
    """Two unequal bays each way, with columns that get slimmer over the second storey."""
    xs: list[float] = [0, pick(random, 4.5, 7.5), 12]
    ys: list[float] = [0, pick(random, 3.5, 5.5), 9]
    for letter, x in zip("ABC", xs, strict=True):
        for digit, y in enumerate(ys, 1):
            size: Point = complex(pick(random, 0.35, 0.6), pick(random, 0.35, 0.6))
            b.columns += [
                Column(f"{letter}{digit}", n, complex(x, y), size - (0.05 + 0.05j) * (n > 2)) for n in b.numbers
            ]
    lines: list[tuple[Point, Point]] = [(y * 1j, 12 + y * 1j) for y in ys] + [(x, x + 9j) for x in xs]
    for index, (start, end) in enumerate(lines, 1):
        depth: float = pick(random, 0.4, 0.6)
        b.beams += [Strip(f"V{index}", n, start, end, 0.25, depth) for n in b.numbers]


def infilled(b: Building, random: Random) -> None:
    """Full and partial infills, side by side so that a column meets two heights. One bay is open at the ground."""
    framed(b, random)
    columns: dict[tuple[str, int], Column] = {(c.id, c.storey): c for c in b.columns}
    sill: float = pick(random, 0.9, 1.3)
    bays: list[tuple[str, str, float]] = [
        ("A1", "B1", sill),
        ("B1", "C1", sill + 0.6),
        ("A3", "B3", 0),
        ("A1", "A2", 0),
        ("A2", "A3", sill),
        ("C2", "C3", 0),
    ]
    for index, (left, right, height) in enumerate(bays, 1):
        for n in b.numbers[index == len(bays) :]:
            first, second = columns[left, n], columns[right, n]
            along: Point = (second.at - first.at) / abs(second.at - first.at)
            start, end = (c.at + side * along * (c.size / along).real / 2 for c, side in [(first, 1), (second, -1)])
            b.infills.append(Strip(f"T{index}", n, start, end, 0.13, height))


def mixed(b: Building, random: Random) -> None:
    """A frame with a masonry wall inside a bay each way, which its beams meet, and a concrete wall apart."""
    framed(b, random)
    add_wall(b, random, "M1", 1.5, pick(random, 3, 3.4))
    add_wall(b, random, "M2", 12 + 6.5j, 12 + 1j * pick(random, 7.7, 8))
    end: Point = 2 + 1j * pick(random, 2.4, 2.9)
    b.walls += [Strip("P", n, 2 + 1j, end, 0.2, columns=0) for n in b.numbers]


# Each layout with the storeys of its four buildings.
LAYOUTS: list[tuple[Callable[[Building, Random], None], list[int]]] = [
    (eccentric, [1, 3, 4, 6]),
    (skewed, [2, 5, 3, 1]),
    (set_back, [3, 4, 2, 6]),
    (coupled, [5, 6, 1, 3]),
    (flanged, [4, 1, 2, 5]),
    (framed, [6, 2, 1, 5]),
    (infilled, [3, 4, 6, 2]),
    (mixed, [2, 3, 5, 4]),
]


def generate() -> list[Building]:
    """Every layout under both editions and both methods."""
    random: Random = Random(30)
    buildings: list[Building] = []
    for row, (layout, counts) in enumerate(LAYOUTS):
        for index, count in enumerate(counts):
            edition, method = (2018, 2026)[index // 2], ("static", "modal")[index % 2]
            storeys: list[Storey] = [
                Storey(
                    height=pick(random, 2.6, 3.4),
                    weight=pick(random, 650, 1050),
                    centre=complex(pick(random, 5.5, 6.5), pick(random, 4, 5)),
                    size=12 + 9j,
                )
                for _ in range(count)
            ]
            ia, ip = random.choice([(1.0, 1.0), (1.0, 1.0), (0.75, 1.0), (0.9, 0.75)])
            building: Building = Building(
                name=f"{layout.__name__.replace('_', '-')}-{method}-{edition}",
                edition=edition,
                method=method,
                combination="alternative" if method == "modal" and (row + index // 2) % 4 == 0 else "cqc",
                zone=random.choice([2, 3, 4]),
                soil=random.choice(["S0", "S1"]),
                ia=ia,
                ip=ip,
                storeys=storeys,
                transform_columns=index == row % 4,
            )
            layout(building, random)
            buildings.append(building)
    return buildings


def write(b: Building, folder: Path) -> None:
    def ends(s: Strip) -> list[object]:
        return [s.id, s.storey, s.start.real, s.start.imag, s.end.real, s.end.imag, s.thickness]

    def wall(w: Strip) -> list[object]:
        masonry: list[object] = ["brick", "yes", w.columns, round(w.length / (w.columns - 1), 2), "concrete"]
        return ends(w) + (masonry if w.columns else ["concrete", "", "", "", ""])

    line: str = "storey,x1 [m],y1 [m],x2 [m],y2 [m]"
    tables: dict[str, tuple[str, Iterable[list[object]]]] = {
        "storeys": (
            "storey,height [m],clear_height [m],weight [kN],x_mass [m],y_mass [m],size_x [m],size_y [m]",
            [
                [n, s.height, s.height - SLAB, s.weight, s.centre.real, s.centre.imag, s.size.real, s.size.imag]
                for n, s in enumerate(b.storeys, 1)
            ],
        ),
        "walls": (
            f"wall,{line},thickness [m],material,confined,columns,longest_panel [m],column_material",
            [wall(w) for w in b.walls],
        ),
        "columns": (
            "column,storey,x [m],y [m],size_x [m],size_y [m],material",
            [[c.id, c.storey, c.at.real, c.at.imag, c.size.real, c.size.imag, "concrete"] for c in b.columns],
        ),
        "beams": (f"beam,{line},width [m],depth [m],material", [[*ends(v), v.depth, "concrete"] for v in b.beams]),
        "infills": (
            f"infill,{line},thickness [m],height [m],material",
            [[*ends(t), t.depth or "", "brick"] for t in b.infills],
        ),
    }
    folder.mkdir(parents=True, exist_ok=True)
    files: str = ""
    for name, (header, rows) in tables.items():
        if rows:
            cells: list[str] = [",".join(f"{v:g}" if isinstance(v, float) else str(v) for v in row) for row in rows]
            (folder / f"{name}.csv").write_text("\n".join([header, *cells, ""]))
            files += f'{name} = "{name}.csv"\n'
    (folder / "project.toml").write_text(f"""\
format = 1
name = "{b.name}"

[site]
code = "E.030-{b.edition}"
zone = {b.zone}
soil = "{b.soil}"
category = "C"

[materials]
brick = {{ kind = "masonry", unit = "clay-industrial", fm = "{FM} MPa" }}
concrete = {{ kind = "concrete", fc = "{FC} MPa" }}

[[blocks]]
id = "main"
{files}ia = {b.ia}
ip = {b.ip}

[blocks.model]
method = "{b.method}"
coupling = "{"beams" if b.beams else "none"}"
combination = "{b.combination}"
flanges = {str(b.flanges).lower()}
transform_columns = {str(b.transform_columns).lower()}
""")
