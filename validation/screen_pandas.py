"""The sums of `pirca screen` in plain pandas, in tonnes and metres, from docs/methods/screening.md.

It takes the columns of town.inventory, checks no cell, and knows only brick under concrete floors.

    screen_pandas.py INVENTORY.csv OUT.csv
"""

import sys

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Column = NDArray[np.float64]
LENGTH, CLEAR, HEIGHT = 3.5, 2.4, 2.6
ZONE = {1: 0.10, 2: 0.25, 3: 0.35, 4: 0.45}
USE = {"A1": 1.5, "A2": 1.5, "B": 1.3, "C": 1.0}
# E.030-2026 for S1, S2 and S3 at the soft end of each, in zones 1 to 4.
SOIL = np.array([[1.0, 1.0, 1.0, 1.0], [1.3, 1.3, 1.15, 1.1], [1.6, 1.4, 1.2, 1.2]])
FM = {"clay-handmade": 350.0, "clay-industrial": 650.0}
VM = {"clay-handmade": 51.0, "clay-industrial": 81.0}
# E.070's Table 12, on four edges.
PLATE = float(np.interp(LENGTH / CLEAR, [1.4, 1.6], [0.0755, 0.0862]))


def cost(added: Column, confined: Column, thickness: Column, storeys: Column) -> Column:
    """At the placeholder prices."""
    frame, bricks = 0.5 * CLEAR + 0.2 * LENGTH, (LENGTH - 0.5) * CLEAR
    storey = frame * (0.23 * (600 + 130 * 7) + 2 * 70 + 2 * 35) + bricks * (0.23 * 750 + 2 * 35) + 24 * 30
    new = storeys * storey + LENGTH * 0.6 * (0.8 * 600 + 60)
    old = storeys * frame * (thickness * (300 + 600 + 130 * 7) + 2 * 70 + 2 * 35) + 2 * 250
    return added / (LENGTH * 0.23) * new + confined / (LENGTH * thickness) * old


def screen(table: pd.DataFrame) -> pd.DataFrame:
    storeys, area, x, y = (
        table[name].to_numpy(float) for name in ("storeys", "area [m2]", "wall_area_x [m2]", "wall_area_y [m2]")
    )
    confined, dwelling = (table["confined"] == "yes").to_numpy(), (table["category"] == "C").to_numpy()
    soil = SOIL[table["soil"].map({"S1": 0, "S2": 1, "S3": 2}).to_numpy(), table["zone"].to_numpy() - 1]
    zus = table["zone"].map(ZONE).to_numpy(float) * table["category"].map(USE).to_numpy(float) * soil
    fm, vm = table["brick"].map(FM).to_numpy(float), table["brick"].map(VM).to_numpy(float)
    thickness = np.where(confined, 0.13, 0.23)
    face = 1.8 * thickness + 2.0 * 0.03
    walls = face * CLEAR * (x + y) / thickness
    floor, roof = (0.4 + np.where(dwelling, 0.25 * 0.2, 0.5 * 0.25)) * area + walls, 0.425 * area + walls / 2
    weight = (storeys - 1) * floor + roof
    shear = zus * 2.5 / np.where(confined, 3.0, 1.5) * weight
    # A floor's force over its weight, for each storey of its height.
    slope = shear / (floor * storeys * (storeys - 1) / 2 + roof * storeys)
    above, acting, moment, ground = (np.zeros(len(table)) for _ in range(4))
    index = np.full(len(table), np.inf)
    with np.errstate(divide="ignore", invalid="ignore"):
        for level in range(int(storeys.max()), 0, -1):
            level_weight = np.where(level == storeys, roof, floor) * (level <= storeys)
            above, acting = above + level_weight, acting + level_weight * level * slope
            moment = moment + acting * HEIGHT
            axial = above / (x + y)
            ground = 0.5 * vm * np.clip(acting * LENGTH / moment, 1 / 3, 1) + 0.23 * axial
            rocking = np.maximum(axial * LENGTH / (2 * CLEAR) * (1 - axial / (0.85 * fm)), 0)
            tension = vm / np.sqrt(2)
            plain = np.minimum(np.minimum(rocking, vm + 0.4 * axial), np.sqrt(tension * (tension + axial)))
            strength = np.where(confined, ground, np.minimum(ground, plain))
            index = np.fmin(index, strength * np.minimum(x, y) / acting)
    buckling = 0.2 * fm * (1 - (CLEAR / (35 * thickness)) ** 2)
    for storey, axial in ((np.ones(len(table)), weight / (x + y)), (storeys, roof / (x + y))):
        lower = np.where(storey > 1, 3 * slope * (storey - 1), 0.5 * zus)
        load = 0.8 * np.maximum((lower + 3 * slope * storey) / 2, 0.5 * zus) * face
        allowed = np.minimum(15 + axial, 0.4 * fm * (1.33 - axial / buckling))
        allowed = np.maximum(np.where(storey == 1, np.minimum(allowed, 0.25 * fm - axial), allowed), 0)
        index = np.where(confined, index, np.minimum(index, allowed / (6 * PLATE * load * CLEAR**2 / thickness**2)))

    required, severe = zus * storeys / 56 * area, zus * 2.5 / 3 * weight
    new = 0.5 * 81 * np.clip(LENGTH / (2 / 3 * storeys * HEIGHT), 1 / 3, 1)
    added = sum(
        np.maximum(np.maximum(required - provided, (severe - ground * provided) / new), 0) for provided in (x, y)
    )
    to_confine = sum(np.minimum(np.maximum(required, severe / ground), provided) for provided in (x, y)) * ~confined
    out = pd.DataFrame(
        {
            "source": table.index + 2,
            "building": table["building"],
            "safety_index": index.round(6),
            "standing": pd.cut(index, [-1, 0.3, 0.6, 1, np.inf], labels=["critical", "poor", "short", "reaches"]),
            "density": (np.minimum(x, y) / area).round(6),
            "required_density": (required / area).round(6),
            "density_ratio": (np.minimum(x, y) / required).round(6),
            "missing_wall_area_m2": (np.maximum(required - x, 0) + np.maximum(required - y, 0)).round(3),
            "wall_to_add_m2": np.round(added, 3),
            "wall_to_confine_m2": np.round(to_confine, 3),
            "cost": cost(np.asarray(added), np.asarray(to_confine), thickness, storeys).round(),
        }
    ).join(table[["storeys", "district", "latitude", "longitude", "occupants", "year"]])
    out["can_wait"] = (index >= 1) & confined & (np.minimum(x, y) >= required)
    out = out.sort_values(["can_wait", "safety_index", "occupants", "year"], ascending=[True, True, False, True])
    return out.assign(rank=np.arange(1, len(out) + 1), cumulative_cost=out["cost"].cumsum())


if __name__ == "__main__":
    screen(pd.read_csv(sys.argv[1])).to_csv(sys.argv[2], index=False)
