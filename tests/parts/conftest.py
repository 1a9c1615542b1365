import warnings

import pytest

import typemaps
from tests.parts.reading import Export


@pytest.fixture(scope="session")
def export(tmp_path_factory):
    """Export a mechanism, once for all the tests that ask for it."""
    done = {}

    def make(family, formats="stl", **arguments):
        key = repr((family, formats, arguments))
        if key not in done:
            folder = tmp_path_factory.mktemp("parts") / "ein Getriebe ä"
            with warnings.catch_warnings(record=True, action="always", category=typemaps.TypemapsWarning) as caught:
                report = typemaps.cad(family, **arguments).save(folder, formats)
            assert [str(each.message) for each in caught] == report["warnings"]
            done[key] = Export(folder)
        return done[key]

    return make
