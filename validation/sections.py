"""Compares Pirca's interaction diagrams with those of concreteproperties. Units are N, mm and MPa."""

import argparse
import json
import math
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import primitive_sections

KGF_CM2: float = 0.0980665
# Pirca's circle is a polygon of 48 sides, whose edge wanders by this share of the radius. Its only other approximation
# is smaller: the concrete that a bar displaces at the edge of the stress block.
TOLERANCE: float = 1 - math.cos(math.pi / 48)
# Each bar's area and diameter.
BARS: dict[str, tuple[float, float]] = {"1/2": (129, 12.7), "5/8": (199, 15.9), "3/4": (284, 19.1), "1": (510, 25.4)}
# The cover and a stirrup of 3/8".
INSET: float = 49.5


@dataclass(frozen=True)
class Column:
    """A width of zero makes a circle, with its bars counted in `rows`. Strengths are in kgf/cm²."""

    width: float
    depth: float
    across: int
    rows: int
    bar: str
    fc: float
    fy: float

    def places(self) -> list[tuple[float, float]]:
        x, y = (side / 2 - INSET - BARS[self.bar][1] / 2 for side in (self.width, self.depth))
        if not self.width:
            return [
                (y * math.sin(math.tau * at / self.rows), y * math.cos(math.tau * at / self.rows))
                for at in range(self.rows)
            ]
        return [
            (x * (2 * i / (self.across - 1) - 1), y * (2 * j / (self.rows - 1) - 1))
            for i in range(self.across)
            for j in range(self.rows)
            if i in (0, self.across - 1) or j in (0, self.rows - 1)
        ]

    def peer(self) -> ConcreteSection:
        fc: float = self.fc * KGF_CM2
        share: float = min(0.85, max(0.65, 0.85 - 0.05 * (self.fc - 280) / 70))
        block = profiles.RectangularStressBlock(fc, alpha=0.85, gamma=share, ultimate_strain=0.003)
        concrete = Concrete(
            "concrete", 2.4e-6, profiles.ConcreteLinear(2e4), "grey", block, flexural_tensile_strength=3
        )
        steel = SteelBar("steel", 7.85e-6, profiles.SteelElasticPlastic(self.fy * KGF_CM2, 2e6 * KGF_CM2, 1.0), "black")
        # The two packages' types do not know each other.
        library: Any = primitive_sections
        if self.width:
            shape = library.rectangular_section(self.depth, self.width, concrete).align_center()
        else:
            shape = library.circular_section_by_area(math.pi * self.depth**2 / 4, 96, concrete)
        for x, y in self.places():
            shape = add_bar(shape, BARS[self.bar][0], steel, x, y, n=12)
        return ConcreteSection(shape)

    def row(self, axial: float, moments: tuple[float, float]) -> str:
        sizes: str = f"{self.width},{self.depth}," if self.width else f",,{self.depth}"
        loads: str = ",".join(f"{load:.4f}" for load in (axial / 1e3, moments[0] / 1e6, moments[1] / 1e6))
        return f"{sizes},{len(self.places())} x {self.bar},{self.fc},{self.fy},no,{loads}"


COLUMNS: list[Column] = [
    Column(250, 250, 2, 2, "1/2", 175, 2800),
    Column(300, 300, 3, 3, "5/8", 210, 4200),
    Column(250, 400, 2, 3, "5/8", 140, 2800),
    Column(300, 700, 3, 7, "1", 280, 4200),
    Column(350, 1200, 3, 7, "1", 280, 4200),
    Column(500, 500, 4, 4, "3/4", 350, 4200),
    Column(600, 600, 6, 6, "1", 420, 4200),
    Column(200, 1500, 2, 9, "1/2", 210, 4200),
    Column(700, 300, 5, 2, "3/4", 210, 4200),
    Column(0, 300, 0, 6, "1/2", 210, 4200),
    Column(0, 500, 0, 12, "3/4", 280, 4200),
    Column(0, 800, 0, 20, "1", 560, 4200),
]


def by_pirca(pirca: Path, row: str) -> dict[str, Any]:
    header: str = "width [mm],depth [mm],diameter [mm],bars,fc [kgf/cm2],fy [kgf/cm2],new,pu [kN],mu [kN m],mu2 [kN m]"
    with tempfile.TemporaryDirectory() as folder:
        table: Path = Path(folder, "columns.csv")
        table.write_text(f"{header}\n{row}\n")
        printed: bytes = subprocess.run(
            [pirca, "member", "column", table, "--json"], check=True, capture_output=True
        ).stdout
    member: dict[str, Any] = json.loads(printed)["members"][0]
    return member


def compare(pirca: Path, column: Column) -> tuple[float, float]:
    """The worst difference in Mn along the diagram, and that under a load inclined at 35°."""
    peer: ConcreteSection = column.peer()
    axial: float = 0.25 * column.fc * KGF_CM2 * peer.gross_properties.total_area
    inclined: Any = peer.ultimate_bending_capacity(theta=math.radians(35), n=axial)
    found: dict[str, Any] = by_pirca(pirca, column.row(0.7 * axial, (abs(inclined.m_x), abs(inclined.m_y))))
    # The diagram's two ends have no moment to compare.
    points = list(zip(found["diagram_pn_kn"], found["diagram_mn_knm"], strict=True))[2:-2:5]
    misses = [abs(moment * 1e6 / peer.ultimate_bending_capacity(n=load * 1e3).m_x - 1) for load, moment in points]
    return max(misses), abs(found["phi_mn_knm"] * 1e6 / 0.7 / inclined.m_xy - 1)


def main() -> int:
    parser: argparse.ArgumentParser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pirca", type=Path)
    pirca: Path = parser.parse_args().pirca
    worst: float = 0.0
    for column in COLUMNS:
        diagram, biaxial = compare(pirca, column)
        print(f"{column}: diagram {diagram:.3%}, biaxial {biaxial:.3%}")
        worst = max(worst, diagram, biaxial)
    return int(worst > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main())
