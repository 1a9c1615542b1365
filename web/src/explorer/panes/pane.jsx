// The frame of each view: a title, its progress and messages, its picture and its command.
// Whatever has the class "extra" waits behind the pane's "More", so that it adds nothing to the first screen.
import { useState } from "preact/hooks";
import { Button } from "../fields.jsx";
import { useLate } from "../hooks.js";
import { Command, Messages } from "../messages.jsx";
import { tasks } from "../tasks.js";
import { listed } from "../words.js";

export const Download = ({ kind, command, title, about = (view) => listed(view.fixed) }) => (
  <Button
    class="small"
    name={`${kind}-files`}
    title={`Download the ${kind}: all that the command below writes`}
    onClick={() =>
      tasks.download(`${kind}-files`, (view) => ({
        title: [`${title}. ${view.family.title}`, about(view)].filter(Boolean).join(": "),
        command: view.commands[command],
      }))
    }
  >
    Download
  </Button>
);

/** `feed` says whether the picture is {busy, stale}, and holds its {result, error, warnings}. */
export function Pane({
  frame: { id, title, slot, enlarge },
  feed = {},
  heading,
  tools,
  picture,
  side,
  command,
  children,
}) {
  const { busy, stale, result, error, warnings } = feed;
  const dimmed = useLate(Boolean(stale), result) || Boolean(error);
  const slow = useLate(Boolean(busy), null);
  const [full, setFull] = useState(false);
  return (
    <section
      class={`pane slot-${slot} ${slot ? "small-pane" : ""} ${full ? "full" : ""}`}
      id={id}
      aria-label={title}
      aria-busy={Boolean(busy)}
    >
      <header>
        <h2>{title}</h2>
        <div class="heading">{slow ? <span class="busy">{busy.split(":")[0]}</span> : heading}</div>
        <div class="row extra">
          {tools}
          {slot > 0 && (
            <button class="small" name={`enlarge-${id}`} onClick={enlarge}>
              Enlarge
            </button>
          )}
        </div>
        <button class="link" name={`more-${id}`} aria-expanded={full} onClick={() => setFull(!full)}>
          {full ? "Less" : "More"}
        </button>
      </header>
      <div class={`picture ${dimmed ? "outdated" : ""}`}>{picture}</div>
      {side && <div class="side stack">{side}</div>}
      <div class="notes" role="status">
        <Messages {...{ error, warnings }} />
      </div>
      {children}
      {command && (
        <footer class="extra">
          <Command name={command} />
        </footer>
      )}
    </section>
  );
}
