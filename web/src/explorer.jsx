// The page of `typemaps explore`. It only draws: every number comes from the server.
import { render } from "preact";
import { App } from "./explorer/app.jsx";
import { session } from "./explorer/session.js";

render(<App />, document.getElementById("page"));
session.start();
