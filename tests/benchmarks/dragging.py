"""How soon the explorer answers a drag: python -m tests.benchmarks.dragging

"Work" is the processor time of the answers. "Server" is the wall time of their requests. In Chromium, "picture"
is from the pointer's move to the next frame with the links redrawn, and "answer" to the next with the server's new
paths, type and curve. The chart follows, but the 3D map is not drawn: with no graphics card that would time the
software renderer. "Page's work" is the processor time of its main thread.
"""

import time

import numpy as np
import pytest

from tests.apps.explorer.asking import answer, opened
from tests.apps.explorer.serving import serving
from tests.apps.explorer.visiting import Visit
from tests.maps.viewer.browser import chromium, watched_page

MOVES = 30
LINKAGE = "settings=ground=80&point=input=20+coupler=60+output=60&branch=-1&coupler_point=30,25&v=2"
POSES = "task=poses&poses=0,0,0+-10,60,25+-70,130,70&pivots_in=-200:-40,-100:-10"
SIX_BAR = "family=watt-2"
# Records how long after each move of the pointer a link, and a joint's path, is drawn anew.
WATCH = """() => {
  window.delays = { picture: [], answer: [] };
  for (const [kind, selector] of [["picture", ".sketch .plate"], ["answer", ".sketch :is(.track, .coupler-curve)"]]) {
    let moved;
    addEventListener("pointermove", () => (moved = performance.now()), true);
    const observer = new MutationObserver(() => {
      const since = moved;
      moved = null;
      if (since) requestAnimationFrame(() => delays[kind].push(performance.now() - since));
    });
    for (const each of document.querySelectorAll(selector)) observer.observe(each, { attributeFilter: ["d"] });
  }
}"""


def drag_joint(ask, state, step):
    edit = {"kind": "drag", "name": "output_pin", "text": f"{60 + step / 2},{55 + step / 3}", "at": "60,-1"}
    ask("view", **state, edit=edit | {"step": "0.1"})


def drag_point(ask, state, step):
    edit = {"kind": "drag", "name": "G", "text": f"{275 + step},{42 + step}", "at": "0,1", "step": "1"}
    ask("view", **state, edit=edit)


def drag_pose(ask, state, step):
    """As the page does: move the pose, rank the designs, and take the best."""
    view = ask("view", **state, edit={"kind": "target", "name": "poses", "at": "1", "text": f"{step / 2 - 10},60,25"})
    best = ask("designs", **view["state"])["designs"][0]["choice"]
    ask("view", **view["state"], edit={"kind": "adopt", "name": "best", "text": best, "at": view["guidance"]["key"]})


def timed(clock, drag, ask, query):
    state, times = opened(query)["state"], []
    for step in range(-2, MOVES):
        start = clock()
        drag(ask, state, step)
        times.append(1000 * (clock() - start))
    return times[2:]


def in_the_page(user, query, handle):
    user.open(query)
    x, y = user.handle(handle)
    user.page.mouse.move(x, y)
    user.page.mouse.down()
    user.page.mouse.move(x + 4, y)
    user.page.wait_for_timeout(1500)
    user.page.evaluate(WATCH)
    tools = user.page.context.new_cdp_session(user.page)
    tools.send("Performance.enable", {"timeDomain": "threadTicks"})

    def worked():
        return next(
            each["value"] for each in tools.send("Performance.getMetrics")["metrics"] if each["name"] == "TaskDuration"
        )

    times = [worked()]
    for step in range(MOVES):
        user.page.mouse.move(x + 6 + 2 * (step % 10), y + step // 10)
        user.page.wait_for_function("(count) => delays.answer.length > count", arg=step, polling=50)
        times.append(worked())
    user.page.mouse.up()
    return {"page's work": 1000 * np.diff(times), **user.page.evaluate("delays")}


def report(name, kind, times):
    usual, slow = np.quantile(times, [0.5, 0.9])
    print(f"Dragging {name}, {kind}: median {usual:.0f} ms, 90% within {slow:.0f} ms")


def main():
    drags = [
        ("a joint", drag_joint, LINKAGE, "output_pin"),
        ("a six-bar's joint", drag_point, SIX_BAR, "E"),
        ("one of three poses", drag_pose, POSES, "pose-1"),
    ]
    with serving() as server:

        def served(job, **request):
            return server.ask(job, **request)[1]["result"]

        for name, drag, query, _ in drags:
            report(name, "work", timed(time.process_time, drag, answer, query))
            report(name, "server", timed(time.perf_counter, drag, served, query))
        try:
            with chromium() as browser, watched_page(browser) as page:
                user = Visit(page, server)
                for name, _, query, handle in drags:
                    for kind, times in in_the_page(user, query, handle).items():
                        report(name, kind, times)
        except pytest.skip.Exception as absence:
            print(absence)


if __name__ == "__main__":
    main()
