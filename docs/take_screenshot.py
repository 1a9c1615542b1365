"""Retake the explorer's pictures. From the repository's root: python -m docs.take_screenshot"""

import io
from pathlib import Path

from PIL import Image

from tests.apps.explorer.serving import serving
from tests.maps.viewer.browser import chromium, watched_page

ADDRESSES = {
    "explorer": "settings=ground=80&point=input=28+coupler=88+output=64&kept=ground+input+coupler+output&branch=-1"
    "&coupler_point=52,40&where=transmission_angle>=30&v=2",
    "explorer-poses": "task=poses&poses=0,0,0+14,72,25+-70,130,70&pivots_in=-200:-40,-100:-10",
    "explorer-six-bar": 'family=watt-2&loads={"forces":[{"point":"G","force":[0,-200]}]}&angle=50',
}


def main() -> None:
    with serving() as server, chromium() as browser, watched_page(browser, 1400, 800, device_scale_factor=1.5) as page:
        page.set_default_timeout(600_000)
        for name, address in ADDRESSES.items():
            page.goto(f"{server.root}?{address}")
            page.wait_for_selector(".chart .marker")
            page.wait_for_function("() => !document.querySelector('[aria-busy=true]')")
            if "family" in address:  # a face lights the links that lock there
                page.click("#map canvas")
            page.wait_for_timeout(500)
            picture = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
            picture.save(Path(__file__).with_name("images") / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
