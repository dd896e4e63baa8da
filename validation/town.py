"""Invented buildings to screen: an inventory of any length, and houses with their whole plans."""

import random
from pathlib import Path

import numpy as np
import pandas as pd

DISTRICTS = ["Ate", "Breña", "Comas", "Independencia", "Los Olivos", "Rímac", "San Luis", "Santa Anita"]
BRICKS = ["clay-handmade", "clay-industrial"]


def inventory(rows: int, seed: int = 1) -> pd.DataFrame:
    rng = np.random.default_rng(seed)
    district = rng.integers(len(DISTRICTS), size=rows)
    area = rng.uniform(50, 200, rows).round(1)
    return pd.DataFrame(
        {
            "building": [f"B{number:07d}" for number in range(1, rows + 1)],
            "zone": rng.choice([2, 3, 4], rows, p=[0.1, 0.2, 0.7]),
            "soil": rng.choice(["S1", "S2", "S3"], rows),
            "category": rng.choice(["A2", "B", "C"], rows, p=[0.02, 0.03, 0.95]),
            "storeys": rng.choice([1, 2, 3, 4, 5], rows, p=[0.3, 0.35, 0.2, 0.1, 0.05]),
            "area [m2]": area,
            "wall_area_x [m2]": (area * rng.uniform(0.008, 0.03 + 0.005 * district)).round(2),
            "wall_area_y [m2]": (area * rng.uniform(0.03, 0.08, rows)).round(2),
            "confined": rng.choice(["yes", "no"], rows, p=[0.7, 0.3]),
            "brick": rng.choice(BRICKS, rows),
            "district": np.array(DISTRICTS)[district],
            "latitude": (-12.0 - 0.03 * (district // 3) + rng.normal(0, 0.007, rows)).round(6),
            "longitude": (-77.05 + 0.03 * (district % 3) + rng.normal(0, 0.007, rows)).round(6),
            "year": rng.integers(1950, 2025, rows),
            "occupants": rng.integers(1, 15, rows),
        }
    )


PROJECT = """format = 1
name = "{name}"
site = {{ zone = {zone}, soil = "{soil}", category = "C" }}
materials.brick = {{ kind = "masonry", unit = "{brick}" }}
[[blocks]]
id = "house"
storeys = "storeys.csv"
walls = "walls.csv"
"""
FLOOR = """[[blocks.floors]]
storey = "{storeys}"
outline = {{ unit = "m", points = [[0, 0], [{width}, 0], [{width}, {depth}], [0, {depth}]] }}
span = "y"
slab = "ribbed"
thickness = "{slab} cm"
finishes = "{finishes} kgf/m2"
use = "{use}"
"""
LIGHT_FLOOR = """[[blocks.floors]]
storey = "{storeys}"
outline = {{ unit = "m", points = [[0, 0], [{width}, 0], [{width}, {depth}], [0, {depth}]] }}
span = "y"
diaphragm = "flexible"
dead = "{dead} kgf/m2"
use = "{use}"
"""


def house(folder: Path, rng: random.Random) -> dict[str, object]:
    """Writes a house on a town lot, and gives its row of an inventory.

    Party walls run the lot's length. Cross walls start from either of them every 3 to 4.5 m and stop at a
    passage, and the street front is the most open, so most plans twist. Adobe has timber floors, and three in ten
    of the brick houses have a light roof.
    """
    width, depth = round(rng.uniform(5, 10), 1), round(rng.uniform(9, 20), 1)
    storeys, confined = rng.choice([1, 2, 2, 3, 3, 4]), rng.random() < 0.6
    thickness = rng.choice([13, 13, 23] if confined else [13, 23, 23])
    brick, floor_type = rng.choice(BRICKS), "light-roof" if rng.random() < 0.3 else "concrete"
    if rng.random() < 0.15:
        brick, floor_type, confined = "adobe", "timber", False
        storeys, thickness = rng.choice([1, 1, 2]), rng.choice([30, 40, 50])
    walls = [(x, 0.0, x, depth) for x in (0.0, width)]
    bays = round(depth / rng.uniform(3, 4.5))
    for bay in range(bays + 1):
        y = round(depth * bay / bays, 2)
        solid = (width - 1) * rng.uniform(0.3, 0.7 if bay == 0 else 1.0)
        left = rng.choice([0.0, solid, solid / 2] if solid > 2.6 else [0.0, solid])
        pieces = [(0.0, left), (width - (solid - left), width)]
        walls += [(round(start, 2), y, round(end, 2), y) for start, end in pieces if end - start > 0.5]
    row: dict[str, object] = {
        "building": folder.name,
        "zone": rng.choice([2, 3, 4, 4]),
        "soil": rng.choice(["S1", "S2", "S3"]),
        "brick": brick,
    }
    floors = [(str(storeys), "roof")] + ([(f"1-{storeys - 1}", "dwelling")] if storeys > 1 else [])
    slab = {"width": width, "depth": depth, "slab": rng.choice([17, 20]), "finishes": rng.choice([100, 150, 200])}
    text = PROJECT.format(name=folder.name, **row)
    for levels, use in floors:
        if use == "roof" and floor_type != "concrete":
            text += LIGHT_FLOOR.format(storeys=levels, use="light-roof", dead=rng.choice([15, 25, 50]), **slab)
        elif floor_type == "timber":
            text += LIGHT_FLOOR.format(storeys=levels, use=use, dead=rng.choice([60, 100, 150]), **slab)
        else:
            text += FLOOR.format(storeys=levels, use=use, **slab)
    clear = rng.choice([2.3, 2.4, 2.6, 2.8])
    lengths = [abs(x2 - x1) + abs(y2 - y1) for x1, y1, x2, y2 in walls]
    lines = [
        f"W{at},1-{storeys},{','.join(map(str, wall))},{thickness},3,brick,"
        + (f"yes,{int(length // 4) + 2}" if confined else "no,")
        for at, (wall, length) in enumerate(zip(walls, lengths, strict=True))
    ]
    header = "wall,storey,x1 [m],y1 [m],x2 [m],y2 [m],thickness [cm],plaster [cm],material,confined,columns"
    folder.mkdir(parents=True)
    (folder / "project.toml").write_text(text)
    (folder / "storeys.csv").write_text(f"storey,height [m],clear_height [m]\n1-{storeys},{clear + 0.2:.1f},{clear}\n")
    (folder / "walls.csv").write_text("\n".join([header, *lines, ""]))
    return row | {
        "category": "C",
        "storeys": storeys,
        "area [m2]": width * depth,
        "wall_area_x [m2]": thickness / 100 * sum(length for length in lengths[2:] if length > 1.199),
        "wall_area_y [m2]": thickness / 100 * sum(lengths[:2]),
        "confined": "yes" if confined else "no",
        "thickness [cm]": thickness,
        "floor_type": floor_type,
    }


def houses(folder: Path, count: int, seed: int = 1) -> pd.DataFrame:
    rng = random.Random(seed)
    return pd.DataFrame([house(folder / f"H{number:05d}", rng) for number in range(1, count + 1)])
