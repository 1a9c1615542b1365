"""The page as its user has it."""

import json
import shlex
import zipfile

import pytest

# Holds back the requests for the jobs in `held`, until they are taken out of it.
_GATE = """
window.held = new Set(%s);
window.asked = [];
const plainFetch = fetch;
window.fetch = async (address, options) => {
  const job = address.split("/").pop();
  asked.push([job, JSON.parse(options.body)]);
  while (held.has(job) && !options.signal.aborted) await new Promise((resolve) => setTimeout(resolve, 30));
  return plainFetch(address, options);
};
"""
# Software rendering is most of a test's cost, so the map comes only to those that `release` it.
MAP = "coarse-map"
# Opens whatever a control is folded in.
_REVEAL = """(control) => {
  for (let at = control; (at = at.parentElement.closest("details")); ) at.open = true;
  if (!control.checkVisibility()) control.closest(".pane:not(.full)")?.querySelector("[name^=more-]").click();
}"""


class Visit:
    def __init__(self, page, server):
        self.page, self.server = page, server
        page.add_init_script(_GATE % json.dumps([MAP]))

    def open(self, query=""):
        self.page.goto(f"{self.server.root}?{query}")
        return self.settle()

    def settle(self, *panes):
        self.page.wait_for_selector("main[aria-busy=false]")
        for pane in panes:
            self.page.wait_for_selector(f"#{pane}[aria-busy=false]")
        return self

    def hold(self, job):
        self.page.evaluate("(job) => void held.add(job)", job)

    def release(self, job):
        self.page.evaluate("(job) => void held.delete(job)", job)

    def asked(self, job):
        """The state that went with each request for a job."""
        return [state for name, state in self.page.evaluate("asked") if name == job]

    def await_request(self, job):
        self.page.wait_for_function("(job) => asked.some(([name]) => name === job)", arg=job)
        return self.asked(job)[-1]

    def unfold(self, group):
        self.page.locator(f"#{group} > summary").evaluate(_REVEAL)

    def reach(self, name):
        control = self.page.locator(f"[name={name}]")
        control.evaluate(_REVEAL)
        return control

    def type(self, name, text):
        self.reach(name).fill(str(text))

    def enter(self, **texts):
        for name, text in texts.items():
            self.type(name, text)
            self.page.keyboard.press("Enter")
        self.settle()

    def choose(self, name, value):
        self.reach(name).select_option(value)
        self.settle()

    def press(self, name):
        self.reach(name).click()
        self.settle()

    def pick(self, name, label):
        self.reach(name).select_option(label=label)
        return self.settle()

    def scale(self, factor):
        self.press("scale")
        self.enter(factor=factor)

    def value(self, name):
        return self.page.input_value(f"[name={name}]")

    def is_marked(self, name):
        return self.page.get_attribute(f"[name={name}]", "aria-invalid") == "true"

    @property
    def dimensions(self):
        boxes = "(all) => all.map((box) => [box.name, Number(box.value)])"
        return dict(self.page.locator(".dimension input[type=text]").evaluate_all(boxes))

    @property
    def type_shown(self):
        return self.page.text_content(".type b")

    def command(self, name):
        return self.page.text_content(f"[data-command={name}]")

    def printed(self, run, name, *more):
        """What the command on screen prints."""
        return json.loads(run(*shlex.split(self.command(name))[1:], "--json", *more).stdout)

    def downloading(self):
        if self.page.context.browser.browser_type.name == "firefox":
            pytest.skip("Firefox saves the file, but Playwright is not told of it.")
        return self.page.expect_download(timeout=300_000)

    def download(self, job):
        with self.downloading() as arriving:
            self.reach(job).click()
            if job.endswith("-files"):
                said = self.page.wait_for_selector(f"[data-job={job}]:not(:has(.busy))", timeout=300_000).inner_text()
                assert "Saved as" in said, said
        return arriving.value

    def archive(self, job):
        return zipfile.ZipFile(self.download(job).path())

    def place_in(self, pane, u, v):
        """Shares of a plot's width and height."""
        box = self.page.locator(f"#{pane} .frame").bounding_box()
        return box["x"] + box["width"] * u, box["y"] + box["height"] * (1 - v)

    def click_chart(self, u, v):
        self.settle("chart").page.mouse.click(*self.place_in("chart", u, v))
        self.settle()

    def handle(self, name):
        return self.page.locator(f"[data-handle='{name}']").evaluate(
            """(handle) => {
              const { left, top } = handle.ownerSVGElement.getBoundingClientRect();
              return [left + handle.cx.baseVal.value, top + handle.cy.baseVal.value];
            }"""
        )

    def stroke(self, *places):
        self.page.mouse.move(*places[0])
        self.page.mouse.down()
        for place in places[1:]:
            self.page.mouse.move(*place, steps=2)
        self.page.mouse.up()

    def draw(self, tool, *places):
        self.press(f"draw-{tool}")
        self.stroke(*places)
        self.settle()

    def drag(self, name, right, down):
        """Returns where it was let go."""
        x, y = self.handle(name)
        self.stroke((x, y), (x + right, y + down))
        self.settle()
        return x + right, y + down
