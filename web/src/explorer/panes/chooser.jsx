// A plot in which the pointer or the arrow keys choose a linkage.
import { useRef } from "preact/hooks";
import { clamp } from "../../numbers.js";
import { ARROWS, pixelOf, useGesture } from "../hooks.js";

/** `onPoint(values, gesture)` gets a place within the axes, and `onStep([across, up], gesture, event)` a key's way. */
export function Chooser({ element, label, frame, marker, onPoint, onStep, children }) {
  const [drag, gesture] = [useRef(null), useGesture()];
  const follow = (event) => {
    if (!drag.current || !onPoint) return;
    const values = frame.toValues(pixelOf(event)).map((value, k) => clamp(value, frame.axes[k].min, frame.axes[k].max));
    onPoint(values, drag.current);
  };
  const take = (event) => {
    if (!onPoint || event.button || !frame.holds(pixelOf(event))) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = {};
    follow(event);
  };
  const press = (event) => {
    if (!onStep || !(event.key in ARROWS) || event.altKey || event.metaKey) return;
    event.preventDefault();
    onStep(ARROWS[event.key], gesture(), event);
  };
  const release = () => (drag.current = null);
  return (
    <svg
      ref={element}
      class="plot chart"
      tabindex="0"
      role="application"
      aria-label={label}
      onPointerDown={take}
      onPointerMove={follow}
      onPointerUp={release}
      onPointerCancel={release}
      onKeyDown={press}
    >
      {children}
      {marker && frame.holds(marker) && <circle class="marker" r="6" cx={marker[0]} cy={marker[1]} />}
    </svg>
  );
}
