"""The baseline: the printed inequalities as 0/1 masks on a 256³ grid, marching cubes, binary STL."""

import sys
from pathlib import Path

import numpy as np
from skimage.measure import marching_cubes

CELLS = 256
FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])


def crank_and_apart(a, c, b, sine):
    """Chung's concise criteria for the simple RSSR with ground 1."""
    rest = a * a + b * b - c * c + 1
    c1, c2, c5, c6 = (
        4 * (a * b) ** 2 * (1 - sine**2),
        4 * a * a * (b * b - 1),
        4 * a * (rest - 2 * b * b),
        4 * b * b - rest**2,
    )
    d, plus, minus = c1 - c2, c2 + c6 + c5, c2 + c6 - c5
    z, out = c5 * c5 + 4 * d * (c1 + c6), np.abs(c5) >= 2 * np.abs(d)
    return (plus >= 0) & (minus >= 0) & ((d >= 0) | out | (z <= 0)), (plus < 0) & (minus < 0) & (
        (d <= 0) | out | (z < 0)
    )


def build(folder, skew=60):
    """Returns the volume of each region."""
    ticks = ((np.arange(CELLS) + 0.5) * 3 / CELLS).astype(np.float32)
    a, c, b = np.ix_(ticks, ticks, ticks)
    sine = float(np.sin(np.radians(skew)))
    (driver, apart), (driven, _) = crank_and_apart(a, c, b, sine), crank_and_apart(b, c, a, sine)
    masks = {"C-C": driver & driven, "C-R": driver & ~driven, "R-C": driven & ~driver, "NC": apart}
    masks["R-R"] = ~(driver | driven | apart)
    volumes = {}
    for name, mask in masks.items():
        vertices, faces, _, _ = marching_cubes(np.pad(mask, 1).astype(np.float32), 0.5, spacing=(120 / CELLS,) * 3)
        facets = np.zeros(len(faces), FACET)
        facets["corners"] = corners = vertices[faces[:, ::-1]]
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        facets["normal"] = normals / np.linalg.norm(normals, axis=1, keepdims=True)
        Path(folder, f"{name}.stl").write_bytes(bytes(80) + len(faces).to_bytes(4, "little") + facets.tobytes())
        volumes[name] = abs(np.einsum("ij,ij", normals, corners[:, 0])) / 6 / 40**3
    return volumes


if __name__ == "__main__":
    build(sys.argv[1])
