"""Compares Pirca's periods, member forces and drifts with OpenSees's on generated buildings."""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from buildings import Building, generate, write
from earthquake import analyse
from model import Key, span_name

# The models are the same, but for the rigid arms, which in OpenSees yield by this share of what a wall does.
TOLERANCE: float = 1e-5
# A force under this share of the largest of its kind is measured against that share.
FLOOR: float = 0.01
FORCES: dict[str, list[str]] = {
    "walls": ["ve_kn", "me_knm"],
    "columns": ["shear_x_kn", "shear_y_kn", "moment_x_knm", "moment_y_knm", "axial_kn"],
    "beams": ["shear_kn", "moment_knm"],
    "infills": ["strut_kn"],
}
FIXTURES: list[str] = [
    "skewed-static-2018",
    "set-back-static-2026",
    "coupled-modal-2026",
    "flanged-static-2026",
    "infilled-modal-2026",
    "mixed-modal-2018",
]
TRUE_FRAME: str = "framed-modal-2026"


def run_pirca(binary: Path, b: Building) -> dict[Key, float]:
    with tempfile.TemporaryDirectory() as folder:
        write(b, Path(folder))
        done = subprocess.run([binary.resolve(), "check", folder, "--json"], capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"Pirca refused {b.name}:\n{done.stderr}")
    block: dict[str, Any] = json.loads(done.stdout)["blocks"][0]
    results: dict[Key, float] = {("period", "mode", m): t for m, t in enumerate(block["periods_s"], 1)}
    results |= {("drift", axis, s["storey"]): s["drift"][axis] for s in block["storeys"] for axis in "xy"}
    for table, columns in FORCES.items():
        for row in block[table]:
            name: str = span_name(row["id"], complex(row["x_m"], row["y_m"])) if table == "beams" else row["id"]
            results |= {(f"{table}.{column}", name, row["storey"]): row[column] for column in columns}
    return results


def floor(kind: str, expected: dict[Key, float]) -> float:
    return 0.0 if kind in ("period", "drift") else FLOOR * max(v for key, v in expected.items() if key[0] == kind)


def keep(b: Building, expected: dict[Key, float], folder: Path) -> None:
    """Writes the project with OpenSees's values, less the forces too small for a relative tolerance."""
    tables: dict[str, dict[tuple[str, int], dict[str, object]]] = {"walls": {}, "columns": {}, "infills": {}}
    for (kind, name, storey), value in expected.items():
        table, _, column = kind.partition(".")
        if table in tables and column != "axial_kn" and value >= floor(kind, expected):
            tables[table].setdefault((name, storey), {"id": name, "storey": storey})[column] = float(f"{value:.6g}")
    periods: list[float] = [float(f"{value:.6g}") for key, value in expected.items() if key[0] == "period"]
    values: dict[str, object] = {"periods_s": periods} | {table: list(rows.values()) for table, rows in tables.items()}
    write(b, folder)
    (folder / "expected.json").write_text(json.dumps(values, separators=(",", ":")) + "\n")


def true_frame(b: Building) -> str:
    """What it costs that Pirca's frames share no vertical movement, and no member resists torsion."""
    plane, shared = analyse(b), analyse(b, shared=True)
    period: float = plane["period", "mode", 1] / shared["period", "mode", 1] - 1
    shears: list[float] = [plane[key] / shared[key] - 1 for key in shared if key[0].startswith("columns.shear")]
    return (
        f"Not a gate: against one 3D frame with shared columns and torsion ({b.name}, {len(b.storeys)} storeys),\n"
        f"plane frames differ by {period:+.2%} in first period and {min(shears):+.2%} to {max(shears):+.2%} "
        "in column shear."
    )


def main() -> int:
    parser: argparse.ArgumentParser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="the pirca executable")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="write six buildings there as test fixtures")
    arguments: argparse.Namespace = parser.parse_args()
    buildings: dict[str, Building] = {b.name: b for b in generate()}
    errors: dict[str, list[tuple[float, str]]] = {}
    misses: list[str] = []
    for b in buildings.values():
        expected, found = analyse(b), run_pirca(arguments.binary, b)
        misses += [f"{b.name} {key}: only one program gives it" for key in sorted(expected.keys() ^ found.keys())]
        for key in sorted(expected.keys() & found.keys()):
            error: float = abs(found[key] - expected[key]) / max(expected[key], floor(key[0], expected))
            errors.setdefault(key[0], []).append((error, b.name))
            # Written so that a NaN misses too.
            if not error <= TOLERANCE:
                misses.append(f"{b.name} {key}: Pirca {found[key]:.6g}, OpenSees {expected[key]:.6g}")
        if arguments.keep and b.name in FIXTURES:
            keep(b, expected, arguments.keep / b.name)

    # OpenSees leaves its warning about the dense solver with no end of line.
    print(file=sys.stderr)
    print(f"{'Quantity':22}{'Values':>7}{'Worst':>11}  In")
    for kind, values in sorted(errors.items()):
        print(f"{kind:22}{len(values):7}{max(values)[0]:11.5%}  {max(values)[1]}")
    print(f"{len(buildings)} buildings, {sum(map(len, errors.values()))} values, {len(misses)} misses")
    for miss in misses:
        print(f"Miss: {miss}")
    print(true_frame(buildings[TRUE_FRAME]))
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
