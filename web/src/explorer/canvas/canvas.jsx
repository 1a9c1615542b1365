// The user's coordinates, in which handles are dragged. It pans, zooms and turns, and otherwise follows what it holds.
import { useMemo, useReducer, useRef } from "preact/hooks";
import { snap } from "../../numbers.js";
import { ARROWS, pixelOf, useGesture, useSize } from "../hooks.js";
import { session } from "../session.js";
import { boxedList } from "../words.js";
import { Camera } from "./camera.js";
import { Ground } from "./ground.jsx";

const REACH = { mouse: 14, touch: 26, hold: 30 }; // pixels from a handle
const CLICK = 3; // pixels that a pointer may move and still be clicking
const RESIZED = 50; // pixels by which the canvas must change for the view to be fitted again
const ZOOM = 1.2;
const [OBLIQUELY, FACING_PIVOTS] = [
  [-62, 24],
  [40, 32],
];
const LABEL = "The linkage. Drag its joints, or tab to one and use the arrow keys. + and − zoom, and 0 fits the view.";
const between = (from, to) => [to[0] - from[0], to[1] - from[1]];

/** The view fits the `corners` until the user moves it, and stays still under a drag. */
function useCamera({ subject, flat, onSphere, corners }, size, dragging) {
  const [, redraw] = useReducer((count) => count + 1, 0);
  const kept = useRef({}).current;
  const home = flat ? null : onSphere ? FACING_PIVOTS : OBLIQUELY;
  if (kept.subject !== subject || kept.home !== home) {
    Object.assign(kept, { subject, home, camera: new Camera({ bearing: home, size }), moved: false, fitted: null });
  }
  if (kept.camera.size !== size) {
    // A command that takes another line must not move the drawing under the pointer.
    const growth = between(kept.camera.size, size);
    kept.camera = kept.camera.with({ size }).panned(growth.map((pixels) => -pixels / 2));
    if (Math.hypot(...growth) > RESIZED) kept.fitted = null;
    else kept.fitted &&= [...kept.fitted]; // unless some of it is now out of sight
  }
  if (corners && size[0] && !(dragging && kept.fitted) && kept.fitted !== corners) {
    const lost = kept.moved && Math.abs(Math.log(kept.camera.scale / kept.camera.fitting(corners).scale)) > 3;
    if (lost || (!kept.moved && !(kept.fitted && kept.camera.suits(corners))))
      kept.camera = kept.camera.fitting(corners);
    kept.fitted = corners;
  }
  return {
    camera: kept.camera,
    moved: kept.moved,
    move: (change) => (Object.assign(kept, { camera: change(kept.camera), moved: true }), redraw()),
    fit: () => (Object.assign(kept, { subject: null }), redraw()),
    redraw,
  };
}

/**
 * A handle is {name, label, at, edit(point, camera), fromStart, isFree, shape}, and `handlesFor` and `draw` take the camera.
 * `draw` also takes the {name, point} of a handle that is being dragged.
 * A `tool` takes the strokes that begin on no handle: {draw(points, camera), end(points, camera, pose), takesClicks}.
 */
export function Canvas({ handlesFor, draw, onHold, tool, pose, ...scene }) {
  const press = useRef(null);
  const [element, size] = useSize(press.current ?? scene.corners);
  const keyGesture = useGesture();
  const { camera, moved, move, fit, redraw } = useCamera(scene, size, Boolean(press.current || tool));
  const ground = useMemo(() => <Ground camera={camera} {...scene} />, [camera, scene.corners]);

  const handles = tool && !tool.takesClicks ? [] : handlesFor(camera);
  const nearest = (pixel, reach) =>
    handles
      .map((handle) => ({ handle, distance: Math.hypot(...between(camera.project(handle.at), pixel)) }))
      .filter(({ distance }) => distance <= reach)
      .sort((a, b) => a.distance - b.distance)[0]?.handle;

  const take = (event) => {
    if (press.current || event.button > 1) return;
    const pixel = pixelOf(event);
    const reach = REACH[event.pointerType] ?? REACH.mouse;
    const handle = !event.button && !session.locked && nearest(pixel, reach);
    event.currentTarget.setPointerCapture(event.pointerId);
    const stroke = tool && !handle && !event.button && [camera.unproject(pixel)];
    press.current = { id: event.pointerId, first: pixel, last: pixel, handle, stroke };
    press.current.gesture = { fromStart: handle?.fromStart };
    onHold(Boolean(handle));
  };

  const follow = (event) => {
    const [pixel, pressed] = [pixelOf(event), press.current];
    if (!pressed) return onHold(Boolean(nearest(pixel, REACH.hold)));
    if (event.pointerId !== pressed.id) return;
    pressed.moved ||= Math.hypot(...between(pressed.first, pixel)) > CLICK;
    if (!pressed.moved) return;
    const { handle, stroke, gesture } = pressed;
    if (handle) {
      const [[x, y], [across, down]] = [camera.project(handle.at), between(pressed.first, pixel)];
      pressed.point = camera.unproject([x + across, y + down], handle.at);
      session.act(handle.edit(pressed.point, camera), { gesture });
      redraw();
    } else if (stroke) {
      stroke.push(camera.unproject(pixel));
      redraw();
    } else {
      const by = between(pressed.last, pixel);
      move((old) => (old.bearing && !event.shiftKey ? old.turned(by) : old.panned(by)));
    }
    pressed.last = pixel;
  };

  const release = (event) => {
    if (event.pointerId !== press.current?.id) return;
    const { stroke, moved: drawn } = press.current;
    press.current = null;
    if (stroke && (drawn || tool?.takesClicks) && event.type === "pointerup") tool?.end(stroke, camera, pose);
    if (event.pointerType !== "mouse") onHold(false);
    redraw();
  };

  const key = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const handle = handles.find(({ name }) => name === event.target.dataset.handle);
    const zoom = { "+": ZOOM, "=": ZOOM, "-": 1 / ZOOM }[event.key];
    const [x, y] = (ARROWS[event.key] ?? []).map((n) => n * (event.shiftKey ? 20 : handle ? 3 : 10));
    if (event.key in ARROWS && handle) {
      const [left, top] = camera.project(handle.at);
      session.act(handle.edit(camera.unproject([left + x, top - y], handle.at), camera), { gesture: keyGesture() });
    } else if (event.key in ARROWS) move((old) => (old.bearing ? old.turned([2 * x, -2 * y]) : old.panned([-x, y])));
    else if (zoom) move((old) => old.zoomed(zoom));
    else if (event.key === "0") fit();
    else return;
    event.preventDefault();
  };

  const wheel = (event) => {
    event.preventDefault();
    const pixel = pixelOf(event);
    move((old) => old.zoomed(ZOOM ** (-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY) / 40, 1)), pixel));
  };

  const { handle: dragged, point, stroke } = press.current ?? {};
  return (
    <>
      <svg
        ref={element}
        class={`canvas ${tool ? "drawing" : ""}`}
        tabindex="0"
        role="application"
        aria-label={LABEL}
        onPointerDown={take}
        onPointerMove={follow}
        onPointerUp={release}
        onPointerCancel={release}
        onPointerLeave={() => press.current || onHold(false)}
        onKeyDown={key}
        onWheel={wheel}
      >
        {size[0] > 0 && ground}
        {size[0] > 0 && draw(camera, point && { name: dragged.name, point })}
        {stroke && tool?.draw(stroke, camera)}
        {handles.map(({ name, label, at, shape }) => {
          const [cx, cy] = camera.project((dragged?.name === name && dragged.isFree && point) || at);
          return (
            <circle
              key={name}
              class={`handle ${shape ?? ""} ${dragged?.name === name ? "dragged" : ""}`}
              r="11"
              {...{ cx, cy }}
              data-handle={name}
              tabindex="0"
              role="button"
              aria-label={`${label}. The arrow keys move it.`}
              onFocus={({ target }) => target.matches(":focus-visible") && onHold(true)}
              onBlur={() => press.current || onHold(false)}
            >
              <title>{label}</title>
            </circle>
          );
        })}
      </svg>
      {point && (
        <p class="position">
          {dragged.label}:{" "}
          {dragged.say?.(point) ??
            boxedList(point.slice(0, scene.flat ? 2 : 3).map((value) => snap(value, camera.step)))}
        </p>
      )}
      <div class={`corner row ${moved ? "" : "extra"}`}>
        <button class="small" aria-label="Zoom out" onClick={() => move((old) => old.zoomed(1 / ZOOM))}>
          −
        </button>
        <button class="small" aria-label="Zoom in" onClick={() => move((old) => old.zoomed(ZOOM))}>
          +
        </button>
        <button class="small" name="fit" onClick={fit}>
          Fit
        </button>
      </div>
    </>
  );
}
