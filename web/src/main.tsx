import { render } from "preact";
import { LocationProvider } from "preact-iso";
import "./ui/theme.css";
import "./ui/layout.css";
import "./ui/controls.css";
import "./ui/tables.css";
import { App } from "./shell/App";

// An invitation's link is /#/welcome?invitation=CODE, so that the code reaches no server's log.
if (location.hash.startsWith("#/welcome?")) {
  history.replaceState(null, "", location.hash.slice(1).replace("?", "#"));
}

render(
  <LocationProvider scope={/^\/(?!api\/)/}>
    <App />
  </LocationProvider>,
  document.getElementById("app") ?? document.body,
);
