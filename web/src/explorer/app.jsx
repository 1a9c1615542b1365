import { useEffect, useState } from "preact/hooks";
import { Building } from "./forms/building.jsx";
import { Dimensions, FamilyChoice, Joints } from "./forms/dimensions.jsx";
import { Drive } from "./forms/drive.jsx";
import { Parts } from "./forms/making.jsx";
import { MapForm } from "./forms/map-form.jsx";
import { Requirements, Search } from "./forms/requirements.jsx";
import { Filters, TargetForm, TaskChoice } from "./forms/targets.jsx";
import { useGuiding } from "./guiding.jsx";
import { Header, Ranks } from "./header.jsx";
import { useLate } from "./hooks.js";
import { Tray } from "./messages.jsx";
import { ChartPane } from "./panes/chart-pane.jsx";
import { DesignsPane } from "./panes/designs-pane.jsx";
import { LinkagePane } from "./panes/linkage-pane.jsx";
import { MapPane } from "./panes/map-pane.jsx";
import { SolutionsPane } from "./panes/solutions-pane.jsx";
import { isUnsolved, session } from "./session.js";
import { useStore } from "./store.js";

const TITLES = { linkage: "Linkage", chart: "Section", map: "Map", designs: "Designs", solutions: "Solutions" };
const BY_LENGTHS = { linkage: LinkagePane, map: MapPane, chart: ChartPane };
const BY_TARGETS = { linkage: LinkagePane, designs: DesignsPane, solutions: SolutionsPane };

function Forms({ view, guiding }) {
  const { task } = view.state;
  return (
    <aside>
      <TaskChoice view={view} />
      <FamilyChoice view={view} only={task ? view.guidance.families : undefined} />
      {!task && view.family.planar && <Building {...{ view, guiding }} />}
      {task ? <TargetForm {...{ view, guiding }} /> : <Dimensions view={view} />}
      <Requirements view={view}>{task ? <Filters view={view} /> : <Search view={view} />}</Requirements>
      <Drive {...{ view, guiding }} />
      {!task && !view.family.planar && view.joints && <Joints view={view} />}
      {!task && <MapForm view={view} />}
      <Parts view={view} />
    </aside>
  );
}

/** It is drawn again at each move of a drag, and its children are not. */
function Main({ view, guiding, children }) {
  useStore(session.activity);
  const behind = useLate(session.pending, view) || session.refused.length > 0;
  const seeking = isUnsolved(view) && view.guidance.key !== "" && !guiding.feed.error;
  return (
    <main class={`${behind ? "behind" : ""} ${guiding.late ? "seeking" : ""}`} aria-busy={session.pending || seeking}>
      {children}
    </main>
  );
}

function Workspace({ view }) {
  const panes = view.state.task ? BY_TARGETS : BY_LENGTHS;
  const [enlarged, setLarge] = useState("linkage");
  const large = enlarged in panes ? enlarged : "linkage";
  const small = Object.keys(panes).filter((id) => id !== large);
  const guiding = useGuiding(view);
  const [face, setFace] = useState(null); // that was clicked in the map
  return (
    <Main {...{ view, guiding }}>
      <nav class="switcher tabs" aria-label="Views">
        {Object.keys(panes).map((id) => (
          <button aria-pressed={id === large} onClick={() => setLarge(id)}>
            {TITLES[id]}
          </button>
        ))}
      </nav>
      <Forms {...{ view, guiding }} />
      {Object.entries(panes).map(([id, Pane]) => (
        <Pane
          key={id}
          {...{ view, guiding, face, setFace }}
          frame={{ id, title: TITLES[id], slot: small.indexOf(id) + 1, enlarge: () => setLarge(id) }}
        />
      ))}
    </Main>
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
      <Tray>
        {file?.count > 1 && view.cause === "design" && (
          <Ranks key={file.text} file={file} onClose={() => setFile(null)} />
        )}
      </Tray>
    </>
  );
}
