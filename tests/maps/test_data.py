"""The grid and the solids as VTK reads them, against `classify` and `measure`."""

import numpy as np
import pytest
import pyvista

import typemaps


@pytest.mark.parametrize(
    ("family", "settings"),
    [("planar-4r", {"input": (0, 40), "ground": 20}), ("rssp", {"ground": 1, "skew": (0, 90), "input_offset": 0})],
)
def test_the_grid_and_the_solids_agree_with_classify(tmp_path, monkeypatch, family, settings):
    monkeypatch.setattr("typemaps._maps.data_files._SAMPLES", 23)
    found = typemaps.build(family, tolerance=0.3, **settings)
    document, grid = found.save(tmp_path, "vti"), pyvista.read(tmp_path / "map.vti")
    types = np.array(grid.field_data["type_names"])[grid["type"]]
    places = dict(zip(grid.field_data["axes"], np.array(grid.points).T, strict=True))
    assert (types == typemaps.classify(family, **places, **document["fixed"])).all()

    some = np.random.default_rng(0).choice(grid.n_points, 300)
    expected = typemaps.tabulate(family, **{name: at[some] for name, at in places.items()}, **document["fixed"])
    assert set(grid.point_data) == set(expected) - {*places, *document["fixed"]}
    for name in document["grid"]["measures"]:
        np.testing.assert_allclose(grid[name][some], expected[name], rtol=1e-6, atol=1e-9)

    blocks = found.to_pyvista()
    assert {name: blocks[name].volume for name in blocks.keys()} == pytest.approx(found.volumes)  # noqa: SIM118
    for name, region in document["regions"].items():
        assert (types == name).mean() == pytest.approx(region["share"], abs=0.01)
        inside = grid.points[types == name]
        assert (inside.min(axis=0) >= np.array(blocks[name].bounds[::2]) - 0.1).all()
        assert (inside.max(axis=0) <= np.array(blocks[name].bounds[1::2]) + 0.1).all()
