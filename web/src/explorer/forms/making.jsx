// Making the linkage.
import { Button, Setting } from "../fields.jsx";
import { linkageTitle } from "../header.jsx";
import { Command } from "../messages.jsx";
import { isUnsolved, session } from "../session.js";
import { tasks } from "../tasks.js";
import { Folded, Group } from "./group.jsx";
import { scaleBy } from "./scale.jsx";

function Option({ name, label, about: title, blank, choices }) {
  if (choices.length) return <Setting {...{ name, label, title }} options={choices} />;
  // Only a linkage on a sphere has a size apart from its dimensions, which are all angles.
  const [unit, placeholder] = name === "ground_length" ? ["mm radius", "to suit"] : ["mm", blank];
  return <Setting {...{ name, label, title, unit, placeholder }} />;
}

const TooSmall = ({ factor }) => (
  <div class="warning row spread">
    This linkage is too small to make.
    <Button class="small" name="scale-up" disabled={session.locked} onClick={() => scaleBy(factor)}>
      Scale by {factor}
    </Button>
  </div>
);

export function Parts({ view }) {
  const download = () =>
    tasks.download("parts-files", (asked) => ({ title: `Parts. ${linkageTitle(asked)}`, command: asked.commands.cad }));
  return (
    <Group title="Parts">
      {view.too_small && !isUnsolved(view) && <TooSmall factor={view.too_small} />}
      <Button class="action" name="parts-files" onClick={download}>
        Download parts
      </Button>
      <Folded
        title="Process, motor, joints and fits"
        id="hardware"
        inUse={view.making.some(({ name }) => name !== "process" && view.state[name])}
      >
        {view.making.map((option) => (
          <Option key={option.name} {...option} />
        ))}
        <Command name="cad" />
      </Folded>
    </Group>
  );
}
