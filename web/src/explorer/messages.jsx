// Commands, progress and messages.
import { useEffect, useRef, useState } from "preact/hooks";
import { Button } from "./fields.jsx";
import { isUnsolved, session } from "./session.js";
import { useStore } from "./store.js";
import { tasks } from "./tasks.js";

const DOUBLE_CLICK = 500; // ms
const OF_A_LINKAGE = ["classify", "cad", "drive"];

export const Messages = ({ error, warnings = [] }) => (
  <>
    {error && (
      <p class="error" role="alert">
        {error}
      </p>
    )}
    {warnings.map((text) => (
      <p class="warning">{text}</p>
    ))}
  </>
);

/** The command of that name, for the state on screen. */
export function Command({ name }) {
  const code = useRef();
  const [label, setLabel] = useState("Copy");
  const copy = async () => {
    const view = await (OF_A_LINKAGE.includes(name) ? session.solved() : session.settled());
    if (!view?.commands[name]) return;
    try {
      await navigator.clipboard.writeText(view.commands[name]);
      setLabel("Copied");
    } catch {
      getSelection().selectAllChildren(code.current);
      setLabel("Selected");
    }
    setTimeout(() => setLabel("Copy"), 1500);
  };
  // In boxes, so that lines break between words and not within an option.
  const command = session.view.commands[name];
  const { guidance } = session.view;
  const lacking = isUnsolved(session.view) && (!guidance.key || guidance.key === session.unsolvable);
  if (!command || (lacking && OF_A_LINKAGE.includes(name))) return null;
  const words = command.split(/(?<!--[\w-]+) | (?=--)/).flatMap((word) => [" ", <span>{word}</span>]);
  return (
    <div class="command">
      <Button class="small" title="Copy this command" onClick={copy}>
        {label}
      </Button>
      <code ref={code} data-command={name}>
        {words.slice(1)}
      </code>
    </div>
  );
}

let lastRemoval = null;

/** The next row's button comes under the pointer, so this does not rely on the browser's count of clicks alone. */
function isRepeat(event) {
  const earlier = lastRemoval;
  lastRemoval = event;
  if (!event.detail || !earlier) return false; // a key's click has no detail
  const moved = Math.hypot(event.clientX - earlier.clientX, event.clientY - earlier.clientY);
  return moved < 3 && event.timeStamp - earlier.timeStamp < DOUBLE_CLICK;
}

export const Dismiss = ({ label = "Dismiss", onClick, ...attributes }) => (
  <Button
    class="remove"
    aria-label={label}
    title={label}
    onClick={(event) => isRepeat(event) || onClick()}
    {...attributes}
  >
    ×
  </Button>
);

/** The refused box is shown to a user who goes on regardless. */
function Held() {
  const [[field, { label, value }]] = session.refused;
  const show = () => {
    const control = document.getElementsByName(field)[0];
    for (let at = control; (at = at?.parentElement.closest("details"));) at.open = true;
    control?.scrollIntoView({ block: "nearest" });
    control?.parentElement.nextElementSibling?.scrollIntoView({ block: "nearest" });
  };
  useEffect(show, [field, session.holds]);
  return (
    <div class="toast held" key={session.holds}>
      <p>
        <b>{label}</b> “{value}” is not applied. Correct it or discard it to go on.
      </p>
      <Button name="discard" onClick={() => session.refused.forEach(([each]) => session.discard(each))}>
        Discard
      </Button>
    </div>
  );
}

function Download({ task }) {
  const { job, title, progress, result, error, warnings } = task;
  return (
    <div class="toast" data-job={job}>
      <div class="stack tight">
        <b>{title}</b>
        {progress && <p class="busy">{progress}</p>}
        {result && <p class="quiet">Saved as {result.name}</p>}
        <Messages {...{ error, warnings }} />
      </div>
      {progress ? (
        <Button onClick={() => tasks.remove(task)}>Cancel</Button>
      ) : (
        <Dismiss onClick={() => tasks.remove(task)} />
      )}
    </div>
  );
}

export function Tray({ children }) {
  useStore(tasks);
  return (
    <div class="tray" role="status">
      {tasks.all.map((task) => task.title && <Download key={task.controller} task={task} />)}
      {children}
      {session.notice && (
        <div class="toast notice-of-edit">
          <div class="stack tight">
            <Messages {...session.notice} />
          </div>
          <Dismiss onClick={() => session.tell(null)} />
        </div>
      )}
      {session.refused.length > 0 && <Held />}
    </div>
  );
}
