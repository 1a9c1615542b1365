import { useEffect, useState } from "preact/hooks";
import { Dimensions, FamilyChoice, Joints } from "./forms/dimensions.jsx";
import { Drive, Parts } from "./forms/making.jsx";
import { MapForm } from "./forms/map-form.jsx";
import { Requirements, Search } from "./forms/requirements.jsx";
import { Header, Ranks } from "./header.jsx";
import { useLate } from "./hooks.js";
import { Tray } from "./messages.jsx";
import { ChartPane } from "./panes/chart-pane.jsx";
import { LinkagePane } from "./panes/linkage-pane.jsx";
import { MapPane } from "./panes/map-pane.jsx";
import { session } from "./session.js";
import { useStore } from "./store.js";

const PANES = { linkage: LinkagePane, chart: ChartPane, map: MapPane };
const TITLES = { linkage: "Linkage", chart: "Section", map: "Map" };

function Workspace({ view }) {
  const [large, setLarge] = useState("linkage");
  const behind = useLate(session.pending, view) || session.refused.length > 0;
  const small = Object.keys(PANES).filter((id) => id !== large);
  return (
    <main class={behind ? "behind" : ""} aria-busy={session.pending}>
      <nav class="switcher tabs" aria-label="Views">
        {Object.keys(PANES).map((id) => (
          <button aria-pressed={id === large} onClick={() => setLarge(id)}>
            {TITLES[id]}
          </button>
        ))}
      </nav>
      <aside>
        <FamilyChoice view={view} />
        <Dimensions view={view} />
        <Requirements view={view}>
          <Search view={view} />
        </Requirements>
        <Drive view={view} />
        {view.joints && <Joints view={view} />}
        <MapForm view={view} />
        <Parts view={view} />
      </aside>
      {Object.entries(PANES).map(([id, Pane]) => (
        <Pane
          key={id}
          view={view}
          frame={{ id, title: TITLES[id], slot: small.indexOf(id) + 1, enlarge: () => setLarge(id) }}
        />
      ))}
    </main>
  );
}

export function App() {
  const { view, notice } = useStore(session);
  const [file, setFile] = useState(null);
  useEffect(() => void (view && (document.title = `${view.family.title} · typemaps explorer`)), [view?.family.title]);
  return (
    <>
      {view && <Header view={view} onFile={setFile} />}
      {view ? <Workspace view={view} /> : !notice && <p class="notice busy">Starting</p>}
      <Tray>{file?.count > 1 && <Ranks key={file.text} file={file} onClose={() => setFile(null)} />}</Tray>
    </>
  );
}
