// Keeps the linkage up with the poses or the path, and holds the tool with which the canvas is drawn on.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ADDITIONS, additionTool, boxTool, lineTool, pathTool, poseTool } from "./canvas/tools.jsx";
import { tracing } from "./canvas/tracing.jsx";
import { useFeed } from "./feed.js";
import { useLate } from "./hooks.js";
import { isUnsolved, session } from "./session.js";

const USUAL_POSES = 3;
const HINTS = { poses: "Drag a pose, or turn it by its tip", path: "Drag a point, or sketch a new path" };

function useDesigns(view) {
  const { state, guidance } = view;
  const feed = useFeed({
    key: guidance.key,
    subject: `${state.family} ${state.task} ${session.openings}`,
    state,
    jobs: [["designs", "Searching"]],
    slow: !guidance.is_quick,
  });
  // During a drag the answer is for poses of a moment ago, and is shown all the same, as not yet solved.
  const adopted = useRef({});
  useLayoutEffect(() => {
    if (!isUnsolved(view) || !feed.fits || feed.error || !guidance.key) return;
    const isNew = adopted.current.result !== feed.result;
    const isDue = feed.key === guidance.key && !session.pending && adopted.current.doings !== session.doings;
    if (!isNew && !isDue) return;
    adopted.current = { result: feed.result, doings: feed.key === guidance.key ? session.doings : null };
    session.follow({ kind: "adopt", name: "best", text: feed.result.designs[0].choice, at: feed.key });
  });
  useLayoutEffect(() => session.giveUp(feed.error ? guidance.key : null), [feed.error, guidance.key]);
  return feed;
}

export function useGuiding(view) {
  const { state, guidance } = view;
  const feed = useDesigns(view);
  const [chosen, setChosen] = useState({});
  const count = guidance[state.task]?.length ?? 0;
  const wanting = state.task === "poses" ? count < USUAL_POSES : state.task === "path" && !count;
  const name = chosen.opening === session.openings && chosen.name !== undefined ? chosen.name : wanting && state.task;
  const take = (tool) => setChosen({ name: tool, opening: session.openings });
  const putDown = () => take(undefined);
  const tools = {
    poses: poseTool(count, putDown),
    path: pathTool(putDown),
    ruler: lineTool("Drag along a length that you know", (measured) => tracing.set({ measured }), putDown),
    shift: lineTool("Drag a point of the picture to its place", (ends) => tracing.move(...ends), putDown),
  };
  const tool = name ? (tools[name] ?? (name in ADDITIONS ? additionTool : boxTool)(name, putDown)) : undefined;

  // The view is fitted again when the first linkage arrives, and not at each later one.
  const first = useRef({}).current;
  if (first.opening !== session.openings || !guidance.key)
    Object.assign(first, { opening: session.openings, found: false, doings: session.doings });
  first.found ||= guidance.solved || view.cause === "adopt";
  const lacking = isUnsolved(view) && (!first.found || Boolean(feed.error));
  first.framed = first.found && (first.framed || !tool || !state.task);
  return {
    feed,
    tool,
    toolName: name,
    take,
    lacking,
    everSolved: first.framed,
    late: useLate(isUnsolved(view) && !lacking, feed.result),
    invitation: tool?.invitation ?? (session.doings === first.doings && HINTS[state.task]),
  };
}
