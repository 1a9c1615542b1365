// Which pose of the motion is on show. It is no part of the state: the design is the same in every pose.
import { useEffect, useLayoutEffect, useReducer, useRef, useState } from "preact/hooks";

const TURN = 5000; // ms
// After these the linkage has a new start, which is the pose to show.
const RESTARTING = ["address", "family", "design", "drag", "joint", "task", "grow", "port"];

export function usePlayer(view) {
  const { motion } = view.linkage;
  const count = motion?.circuits[0]?.input.length ?? 0;
  const [playing, setPlaying] = useState(() => !matchMedia("(prefers-reduced-motion: reduce)").matches);
  const [, redraw] = useReducer((frames) => frames + 1, 0);
  const clock = useRef({ steps: 0, held: false }).current;
  if (view !== clock.view && RESTARTING.includes(view.cause)) clock.steps = motion?.first ?? 0;
  clock.view = view;
  // A pin is placed in one pose, and the next pin must be placed in the same.
  useLayoutEffect(() => void (view.cause === "drag" && setPlaying(false)), [view]);

  useEffect(() => {
    if (!playing || !count) return;
    let [frame, before] = [];
    const advance = (now) => {
      const shown = Math.floor(clock.steps);
      if (!clock.held) clock.steps += (Math.min(now - (before ?? now), 100) * motion.steps_in_turn) / TURN;
      if (Math.floor(clock.steps) !== shown) redraw();
      [frame, before] = [requestAnimationFrame(advance), now];
    };
    frame = requestAnimationFrame(advance);
    return () => cancelAnimationFrame(frame);
  }, [playing, count]);

  return {
    count,
    playing,
    setPlaying,
    step: count && Math.floor(clock.steps) % count,
    /** For as long as the pointer is at a handle, so that it can be caught. */
    hold: (held) => (clock.held = held),
    goTo(step) {
      clock.steps = step;
      setPlaying(false);
      redraw();
    },
  };
}
