import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { fineStep, snap } from "../../numbers.js";
import { displayControls, flipButton, legendOf, resetButton, seeThroughSwitch } from "../../viewer/controls.js";
import { MapView } from "../../viewer/map-view.js";
import { useFeed } from "../feed.js";
import { session, wordsOf } from "../session.js";
import { spoken, titled } from "../words.js";
import { Download, Pane } from "./pane.jsx";

const JOBS = [
  ["coarse-map", "Building"],
  ["fine-map", "Refining"],
];
const CLICK = 4; // pixels that a pointer may move and still be clicking, not turning

/** Elements of the viewer, which map.html shares. They are made again when `of` changes. */
function Mounted({ make, of, ...attributes }) {
  const holder = useRef();
  useLayoutEffect(() => {
    const identity = (control) => control.name || control.dataset.body;
    const focused = holder.current.contains(document.activeElement) && identity(document.activeElement);
    holder.current.replaceChildren(...[make()].flat());
    if (focused) [...holder.current.querySelectorAll("input")].find((each) => identity(each) === focused)?.focus();
  }, [of]);
  return <div ref={holder} {...attributes} />;
}

function makeViewer() {
  const viewer = new MapView();
  viewer.set({ ghosts: true, seeThrough: false, rockers: false });
  const reset = resetButton(viewer.stage);
  reset.classList.add("extra");
  viewer.element.append(reset);
  return viewer;
}

export function MapPane({ view, frame, face, setFace }) {
  const { state, axes, section, commands, file } = view;
  const viewer = useMemo(makeViewer, []);
  useEffect(() => () => viewer.stage.close(), []);
  const [loaded, setLoaded] = useState(null);
  const [cutting, setCutting] = useState(false);
  const pressed = useRef();
  const subject = [state.family, ...axes.map(({ name }) => name)].join();
  // A linkage file's map takes seconds, so it waits for the end of a drag.
  const feed = useFeed({ key: commands.build + (file?.key ?? ""), subject, state, jobs: JOBS, slow: Boolean(file) });
  useEffect(() => () => setFace(null), [loaded, subject]);
  useEffect(
    () => void (feed.result && viewer.load(feed.result).then((done) => done && setLoaded(feed))),
    [feed.result],
  );

  // The section and the point mean nothing on a map of other axes, which stays until its successor is built.
  const fits = loaded?.subject === subject;
  const placed = {
    section: fits && cutting ? section : null,
    marker: fits ? axes.map(({ value }) => value) : null,
    markerColour: view.linkage.colour,
  };
  useLayoutEffect(() => viewer.set(placed), [JSON.stringify(placed), loaded]);

  const choose = (event) => {
    if (event.target !== viewer.stage.canvas || !pressed.current) return;
    const moved = Math.hypot(event.clientX - pressed.current.clientX, event.clientY - pressed.current.clientY);
    if (moved > CLICK) return;
    const point = viewer.pointAt(event);
    if (!point) return file && fits && viewer.stage.size && setFace(viewer.pickFace(event)?.name);
    const dependent = section.factors.findLastIndex(Boolean);
    const values = axes.map(({ name, min, max }, k) => [name, snap(point[k], fineStep(max - min))]);
    session.act({ kind: "point", text: wordsOf(Object.fromEntries(values.filter((_, k) => k !== dependent))) });
  };
  const loading = feed.result && feed.result !== loaded?.result;
  const side = (
    <>
      <Mounted class="legend" of={loaded} make={() => (loaded ? legendOf(viewer) : [])} />
      {face && file ? (
        <p class="face" role="status">
          <b>{titled(spoken(face))}</b>
          {face in file.faces && ": beyond this face, the links that are lit lock."}
        </p>
      ) : (
        <p class="hint">
          {file ? "Click a face to see which links lock there." : "Click a colour to show or hide its region."} The dot
          is your linkage.
        </p>
      )}
      <div class="display extra">
        <Mounted class="stack" of={loaded} make={() => [...displayControls(viewer), seeThroughSwitch(viewer)]} />
        <div class="row">
          <label class="row">
            <input type="checkbox" name="cut" checked={cutting} onChange={({ target }) => setCutting(target.checked)} />
            Cut open
          </label>
          <Mounted hidden={!cutting} make={() => flipButton(viewer)} />
        </div>
      </div>
    </>
  );
  return (
    <Pane
      {...{ frame, side }}
      feed={{ ...feed, busy: feed.busy || (loading ? "Drawing" : ""), stale: feed.stale || loaded?.key !== feed.key }}
      heading={<span class="caption">every such linkage, by type. Drag to turn it.</span>}
      tools={<Download kind="map" command="build" title="Map" />}
      picture={
        <Mounted make={() => viewer.element} onPointerDown={(event) => (pressed.current = event)} onClick={choose} />
      }
      command="build"
    />
  );
}
