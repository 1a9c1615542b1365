import pytest

from tests.explorer.serving import serving
from tests.explorer.visiting import Visit
from tests.viewer.browser import any_browser, watched_page


@pytest.fixture(scope="session")
def server():
    with serving() as server:
        yield server


@pytest.fixture(scope="module")
def browser():
    """Not for the session: Playwright keeps an event loop running, which other tests would trip over."""
    with any_browser() as browser:
        yield browser


@pytest.fixture
def page(browser, server):
    with watched_page(browser) as page:
        yield page
        assert all(address.startswith((server.root, "data:", "blob:")) for address in page.requested)
        page.errors[:] = [error for error in page.errors if "status of 4" not in error]  # a refusal is an answer


@pytest.fixture
def user(page, server):
    return Visit(page, server)
