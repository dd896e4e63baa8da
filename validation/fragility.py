"""Sets Pirca's fragility of generated Lima houses beside GEM's South America Risk Assessment (SARA).

It also checks that no house collapses under Lima's peak of 2007, and that confining one never lowers its index.
"""

import argparse
import csv
import json
import math
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from random import Random

STATES: list[str] = ["slight", "moderate", "extensive", "collapse"]
# The greatest peak recorded in Lima in the Pisco earthquake, in g.
LIMA_2007: float = 0.11
SARA: dict[bool, str] = {False: "MUR-H1-3", True: "MCF-DNO-H1-3"}
HEADER: str = (
    "wall,storey,x1 [m],y1 [m],x2 [m],y2 [m],thickness [cm],plaster [cm],material,confined,columns,longest_panel [m],"
    "column_material,column_depth [cm],column_bars,stirrup,stirrup_spacing [cm],beam_depth [cm],beam_bars"
)


@dataclass
class House:
    width: float
    depth: float
    storeys: int
    # The ends of each wall, and its thickness in cm.
    walls: list[tuple[float, float, float, float, int]]


@dataclass
class Result:
    storeys: int
    index: float
    medians: list[float]


def generated(random: Random) -> House:
    """Two party walls, and every 3 to 4 m a line of cross walls that doors and a corridor leave 40 to 70 % closed."""
    width, depth = round(random.uniform(6, 9), 1), round(random.uniform(11, 18), 1)
    party, cross = random.choice([13, 13, 23]), random.choice([13, 23])
    walls = [(x, 0.0, x, depth, party) for x in (0.0, width)]
    bays = round(depth / random.uniform(3, 4))
    for y in (round(depth * bay / bays, 2) for bay in range(bays + 1)):
        closed = width * random.uniform(0.4, 0.7)
        left = max(1.2, min(closed - 1.2, closed * random.uniform(0.3, 0.7)))
        walls += [(0.0, y, round(left, 2), y, cross), (round(width - closed + left, 2), y, width, y, cross)]
    return House(width, depth, random.randint(1, 3), walls)


def write(house: House, is_confined: bool, folder: Path) -> None:
    storeys = f"1-{house.storeys}"
    rows = [HEADER]
    for number, (x1, y1, x2, y2, thickness) in enumerate(house.walls):
        length = x2 - x1 + y2 - y1
        panels = math.ceil(length / 4)
        frame = f"yes,{panels + 1},{length / panels:.3f},concrete,25,4 x 1/2,1/4,20,20,4 x 3/8"
        rows.append(
            f"M{number},{storeys},{x1},{y1},{x2},{y2},{thickness},3,brick,{frame if is_confined else 'no' + ',' * 9}"
        )
    (folder / "walls.csv").write_text("\n".join(rows) + "\n")
    (folder / "storeys.csv").write_text(f"storey,height [m],clear_height [m]\n{storeys},2.7,2.5\n")
    (folder / "project.toml").write_text(f"""format = 1
name = "Generated"
site = {{ zone = 4, soil = "S1", category = "C" }}
materials.brick = {{ kind = "masonry", unit = "clay-handmade" }}
materials.concrete = {{ kind = "concrete", fc = "175 kgf/cm2" }}
[[blocks]]
id = "house"
storeys = "storeys.csv"
walls = "walls.csv"
[[blocks.floors]]
storey = "{storeys}"
outline = {{ unit = "m", points = [[0, 0], [{house.width}, 0], [{house.width}, {house.depth}], [0, {house.depth}]] }}
span = "y"
thickness = "20 cm"
dead = "400 kgf/m2"
use = "dwelling"
""")


def assess(binary: str, house: House, is_confined: bool) -> Result:
    with tempfile.TemporaryDirectory() as folder:
        write(house, is_confined, Path(folder))
        done = subprocess.run([binary, "check", folder, "--json"], capture_output=True, check=True)
    block = json.loads(done.stdout)["blocks"][0]
    return Result(house.storeys, block["safety_index"], [curve["median_pga_g"] for curve in block["fragility"]])


def medians(results: list[Result]) -> list[float]:
    return [statistics.median(result.medians[state] for result in results) for state in range(len(STATES))]


def row(name: str, figures: list[float]) -> str:
    return f"| {name} | " + " | ".join(f"{figure:.2f}" for figure in figures) + " |"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary")
    parser.add_argument("sara", type=Path, help="SARA's fragility.csv")
    parser.add_argument("--houses", type=int, default=120, help="each is assessed confined and not")
    arguments = parser.parse_args()
    random = Random(1)
    houses = [generated(random) for _ in range(arguments.houses)]
    with arguments.sara.open() as file:
        published = {line["class"]: line for line in csv.DictReader(file)}
    found = {is_confined: [assess(arguments.binary, house, is_confined) for house in houses] for is_confined in SARA}
    print("| Median, g | " + " | ".join(STATES) + " |")
    for is_confined, results in found.items():
        name = "Confined" if is_confined else "Unconfined"
        for storeys in sorted({result.storeys for result in results}):
            print(row(f"{name}, {storeys}", medians([result for result in results if result.storeys == storeys])))
        theirs = [float(published[SARA[is_confined]][f"D{state + 1} median [g]"]) for state in range(len(STATES))]
        print(row(f"{name}, all", medians(results)))
        print(row(SARA[is_confined], theirs))
        print(row("Ratio", [ours / other for ours, other in zip(medians(results), theirs, strict=True)]))
    least = min(result.medians[-1] for results in found.values() for result in results)
    gains = [confined.index / plain.index for plain, confined in zip(found[False], found[True], strict=True)]
    print(
        f"Least median collapse: {least:.2f} g. Confining multiplies the index by {min(gains):.2f} to {max(gains):.2f}."
    )
    return int(least < LIMA_2007 or min(gains) < 1)


if __name__ == "__main__":
    sys.exit(main())
