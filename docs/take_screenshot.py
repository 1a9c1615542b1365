"""Retake images/explorer.png. From the repository's root: python -m docs.take_screenshot"""

import io
from pathlib import Path

from PIL import Image

from tests.explorer.serving import serving
from tests.viewer.browser import chromium, watched_page

WORDS = ["rssr", "skew=45", "input=0.6", "coupler=2", "output=2.25", "--contour", "min_tr=0.3,0.5"]


def main() -> None:
    with (
        serving(*WORDS) as server,
        chromium() as browser,
        watched_page(browser, 1400, 740, device_scale_factor=1.5) as page,
    ):
        page.goto(server.address)
        page.wait_for_selector("#map[aria-busy=false]")
        page.wait_for_selector("#chart[aria-busy=false]")
        picture = Image.open(io.BytesIO(page.screenshot()))
    picture.convert("RGB").save(Path(__file__).with_name("images") / "explorer.png", optimize=True)


if __name__ == "__main__":
    main()
