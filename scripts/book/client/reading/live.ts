import { type BuildState, EVENTS_PATH } from "../../data.ts";
import { element } from "../dom.ts";

const builtAs: string | undefined = document.currentScript?.dataset.version;
const banner: HTMLElement = element("pre", { class: "build-error", role: "alert" });
let events: EventSource | undefined;

function onState({ version, error }: BuildState): void {
  if (version !== builtAs) location.reload();
  else if (error !== undefined) document.body.appendChild(banner).replaceChildren(error);
}

/** A browser allows six connections to a host, so only a tab that is in view holds one. */
function listenIfVisible(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(EVENTS_PATH);
  events.onmessage = ({ data }) => onState(JSON.parse(data));
}

document.addEventListener("visibilitychange", listenIfVisible);
listenIfVisible();
