import warnings

import pytest

import typemaps
from tests.parts.reading import Export


@pytest.fixture(scope="session")
def export(tmp_path_factory):
    """Make a mechanism once, and export it once, for all the tests that ask for it."""
    made, done = {}, {}

    def make(family, formats="stl", **arguments):
        key = repr((family, sorted(arguments.items())))
        if key not in made:
            with warnings.catch_warnings(record=True, action="always", category=typemaps.TypemapsWarning) as caught:
                made[key] = typemaps.cad(family, **arguments)
            assert [str(each.message) for each in caught] == made[key].to_dict()["warnings"]
        if (key, repr(formats)) not in done:
            folder = tmp_path_factory.mktemp("parts") / "ein Getriebe ä"
            made[key].save(folder, formats)
            done[key, repr(formats)] = Export(folder)
        return done[key, repr(formats)]

    return make
