// Driving the linkage, and making it.
import { Button, Setting } from "../fields.jsx";
import { linkageTitle } from "../header.jsx";
import { Command } from "../messages.jsx";
import { tasks } from "../tasks.js";
import { Folded, Group } from "./group.jsx";

const FIRST = ["process", "ground_length"];

export function Drive({ view: { state, family } }) {
  return (
    <Folded title="Speed and load" id="drive" inUse={state.rpm || state.load || (!state.task && state.working_range)}>
      <Setting name="rpm" label="Speed" unit="rpm" placeholder="none" title="A steady speed of the input" />
      <Setting
        name="load"
        label="Load"
        unit={family.sliding ? "N" : "N·m"}
        placeholder="none"
        title="It opposes the output's motion"
      />
      <Setting
        hidden={Boolean(state.task)}
        name="working_range"
        label="Working range"
        unit="°"
        value={state.working_range.replace(/-?\d+\.\d{4,}/g, (end) => Number(end).toFixed(3)).replace(":", " to ")}
        placeholder="all, or 20 to 110"
        title="The input's first and last angle from the ground line, if it is not used over its whole motion"
      />
    </Folded>
  );
}

function Option({ view, option: { name, label, about: title, blank, choices } }) {
  if (choices.length) return <Setting {...{ name, label, title }} options={choices} />;
  if (name !== "ground_length") return <Setting {...{ name, label, title }} unit="mm" placeholder={blank} />;
  const placeholder = view.handy_size ?? (view.family.on_sphere ? "to suit" : blank);
  return <Setting {...{ name, label, title, placeholder }} unit={`mm ${view.size_of}`} />;
}

export function Parts({ view }) {
  const options = (isFirst) =>
    view.making
      .filter(({ name }) => FIRST.includes(name) === isFirst)
      .map((option) => <Option key={option.name} {...{ view, option }} />);
  const download = () =>
    tasks.download("parts-files", (asked) => ({ title: `Parts. ${linkageTitle(asked)}`, command: asked.commands.cad }));
  return (
    <Group title="Parts">
      {options(true)}
      <Folded
        title="Motor, joints and fits"
        id="hardware"
        inUse={view.making.some(({ name }) => !FIRST.includes(name) && view.state[name])}
      >
        {options(false)}
      </Folded>
      <Button class="action" name="parts-files" onClick={download}>
        Download parts
      </Button>
      <Command name="cad" />
    </Group>
  );
}
