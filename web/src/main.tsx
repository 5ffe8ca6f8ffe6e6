import { render } from "preact";
import { LocationProvider } from "preact-iso";
import "./ui/theme.css";
import "./ui/layout.css";
import "./ui/controls.css";
import "./ui/tables.css";
import { App } from "./shell/App";

// An invitation's link is /#/welcome?invitation=CODE, so that the code reaches no server's log.
function followInvitation() {
  if (!location.hash.startsWith("#/welcome?")) return;
  history.replaceState(null, "", location.hash.slice(1).replace("?", "#"));
}
followInvitation();
// A link that is pasted over the front page loads nothing. The router hears of it next.
addEventListener("popstate", followInvitation);

render(
  <LocationProvider scope={/^\/(?!api\/)/}>
    <App />
  </LocationProvider>,
  document.getElementById("app") ?? document.body,
);
