// The page of `typemaps explore`. It only draws: every number comes from the server.
import { html } from "./dom.js";
import { ChartPane } from "./explorer/chart-pane.js";
import { DesignForm } from "./explorer/design-form.js";
import { LinkagePane } from "./explorer/linkage-pane.js";
import { MapPane } from "./explorer/map-pane.js";
import { Session } from "./explorer/session.js";
import { SpaceForm } from "./explorer/space-form.js";

const session = new Session();
const map = new MapPane(session);
const panes = [map, new ChartPane(session, map.view), new LinkagePane(session)];
const forms = [new SpaceForm(session), new DesignForm(session)];
const elementsOf = (parts) => parts.map((part) => part.element);

const message = html("span");
const dismiss = html("button", { class: "remove", "aria-label": "Dismiss", onclick: () => session.onError() }, "×");
const banner = html("div", { class: "banner error", role: "alert", hidden: true }, message, dismiss);
const starting = html("p", { class: "notice busy" }, "Starting");
const main = html(
  "main",
  { hidden: true },
  html("aside", { class: "groups" }, html("h1", {}, "typemaps ", html("span", {}, "explorer")), elementsOf(forms)),
  elementsOf(panes),
);
document.body.append(starting, main, banner);

session.onError = (text) => {
  starting.hidden = true;
  banner.hidden = !text;
  message.textContent = text ?? "";
};
session.onView = (view) => {
  main.hidden = false;
  document.title = `${view.state.family} · typemaps explorer`;
  for (const part of [...forms, ...panes]) part.update(view);
};
session.start();
