import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";

export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };
const LATE = 250; // ms: an answer that comes sooner needs no sign that it is awaited
const IDLE = 1000; // ms after which a key or a slider begins another step of the history

/** Whether `waiting` has held for a while with no `arrival`. */
export function useLate(waiting, arrival) {
  const [late, setLate] = useState(null);
  useEffect(() => {
    if (!waiting) return setLate(null);
    const timer = setTimeout(() => setLate({ arrival }), LATE);
    return () => clearTimeout(timer);
  }, [waiting, arrival]);
  return waiting && late !== null && late.arrival === arrival;
}

/** A ref for an element, and its [width, height]. With a new `content` it is measured at once, not a frame later. */
export function useSize(content) {
  const element = useRef();
  const [size, setSize] = useState([0, 0]);
  const measure = () => {
    const { width, height } = element.current.getBoundingClientRect();
    setSize((old) => (old[0] === width && old[1] === height ? old : [width, height]));
  };
  useLayoutEffect(measure, [content]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, size];
}

/** A function that gives the same gesture for as long as its calls follow one another closely, or a pointer is down. */
export function useGesture() {
  const last = useRef({ time: -Infinity });
  return (pressed = false) => {
    const time = performance.now();
    const goesOn = pressed ? last.current.pressed === pressed : time - last.current.time < IDLE;
    last.current = { time, pressed, gesture: goesOn ? last.current.gesture : {} };
    return last.current.gesture;
  };
}

/** Pixels from the top left corner of the element that listens. */
export function pixelOf({ currentTarget, clientX, clientY }) {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}
