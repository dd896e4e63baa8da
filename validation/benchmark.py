"""Times Pirca's lateral analysis beside OpenSeesPy's, on the building of benches/analysis.rs. Units are N, m and s."""

import argparse
import json
import math
import statistics
import subprocess
import sys
import timeit
from pathlib import Path

import openseespy.opensees as ops  # type: ignore[import-untyped]

WALLS: int = 40
STOREYS: int = 5
HEIGHT: float = 2.6
MODULUS: float = 3.2e9
THICKNESS: float = 0.13
MASS_PER_WALL: float = 5000.0
# The most that ARPACK can find of the 15 modes, all of which Pirca finds. OpenSees's dense solver is far slower.
MODES: int = 7
REPEATS: int = 51
# Only to show that both programs were timed on the same building. opensees.py is the test of accuracy.
TOLERANCE: float = 1e-4


def build() -> None:
    across: int = math.ceil(math.sqrt(WALLS))
    width, depth = 5.0 * across, 5.0 * math.ceil(WALLS / across)
    mass: float = MASS_PER_WALL * WALLS
    inertia: float = mass * (width**2 + depth**2) / 12
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 0, 0.0, 1.0, 0.0)
    ops.geomTransf("Linear", 1, 1.0, 0.0, 0.0)
    for wall in range(WALLS):
        length: float = 2 + 2 * wall / WALLS
        along_y: int = wall % 2
        x, y = 5.0 * (wall % across) + (1 - along_y) * length / 2, 5.0 * (wall // across) + along_y * length / 2
        area: float = length * THICKNESS
        # Out of its plane a wall keeps only enough stiffness to leave the matrix regular.
        section: list[float] = [MODULUS, 0.4 * MODULUS, area, 1e-10, 1e-10, area * length**2 / 12, *[area / 1.2] * 2]
        foot: int = node(wall, 0)
        ops.node(foot, x, y, 0.0)
        ops.fix(foot, 1, 1, 1, 1, 1, 1)
        for floor in range(1, STOREYS + 1):
            ops.node(foot + floor, x, y, floor * HEIGHT)
            ops.element("ElasticTimoshenkoBeam", foot + floor, foot + floor - 1, foot + floor, *section, along_y)
    for floor in range(1, STOREYS + 1):
        ops.node(node(WALLS, floor), width / 2, depth / 2, floor * HEIGHT, "-mass", mass, mass, 0, 0, 0, inertia)
        ops.fix(node(WALLS, floor), 0, 0, 1, 1, 1, 0)
        ops.rigidDiaphragm(3, node(WALLS, floor), *(node(wall, floor) for wall in range(WALLS)))


def node(wall: int, floor: int) -> int:
    """The floors' centres come after the last wall. An element has the number of its upper node."""
    return wall * (STOREYS + 1) + floor


def analyse() -> tuple[float, float]:
    """The first period, and the first wall's base shear in the first case."""
    build()
    ops.constraints("Transformation")
    # Wall by wall with the floors last, the profile is narrow: three times faster than band or sparse solvers.
    ops.numberer("Plain")
    ops.system("ProfileSPD")
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.timeSeries("Constant", 1)
    elements: list[int] = ops.getEleTags()
    cases: list[list[list[float]]] = []
    for x, y, turn in [(1, 0, 0), (0, 1, 0), (0, 0, 1), (0, 0, -1)]:
        ops.pattern("Plain", 1, 1)
        for floor in range(1, STOREYS + 1):
            ops.load(node(WALLS, floor), *(1e5 * floor * share for share in (x, y, 0, 0, 0, turn)))
        if ops.analyze(1) != 0:
            sys.exit("OpenSees could not solve the building")
        cases.append([ops.eleForce(element) for element in elements])
        ops.remove("loadPattern", 1)
    return 2 * math.pi / math.sqrt(ops.eigen(MODES)[0]), abs(cases[0][0][0])


def main() -> int:
    parser: argparse.ArgumentParser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bench", type=Path, nargs="?", help="a built bench executable, to run in place of cargo bench")
    bench: Path | None = parser.parse_args().bench
    command: list[str] = [str(bench.resolve())] if bench else ["cargo", "bench", "--bench", "analysis"]
    output: str = subprocess.check_output(command, cwd=Path(__file__).resolve().parent.parent, text=True)
    rows: list[dict[str, float]] = [json.loads(line) for line in output.splitlines() if line.startswith("{")]
    small, large = ({row["walls"]: row for row in rows}[walls] for walls in (WALLS, 10 * WALLS))
    period, shear = analyse()
    median: float = statistics.median(timeit.repeat(analyse, number=1, repeat=REPEATS))
    opensees: dict[str, float] = {"walls": WALLS, "median_s": median, "period_s": period, "shear_n": shear}

    print(f"{'':12}{'Walls':>6}{'Median, ms':>12}{'Period, s':>12}{'Shear, N':>12}")
    for name, row in [("Pirca", small), ("Pirca", large), ("OpenSeesPy", opensees)]:
        print(f"{name:12}{row['walls']:6}{1e3 * row['median_s']:12.3f}{row['period_s']:12.6f}{row['shear_n']:12.1f}")
    if not all(math.isclose(small[key], opensees[key], rel_tol=TOLERANCE) for key in ("period_s", "shear_n")):
        print("The two programs disagree, so their times cannot be compared.", file=sys.stderr)
        return 1
    print(f"OpenSeesPy over Pirca, {WALLS} walls: {median / small['median_s']:.1f}")
    print(f"Pirca, {10 * WALLS} walls over {WALLS}: {large['median_s'] / small['median_s']:.1f}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
