import { live } from "../server/live.js";
import { fill, h, update } from "./dom.js";
import { failure, loading, messageOf } from "./states.js";

/** @import { Content } from "./dom.js" */

/** Figures age even when no event comes. */
const POLL_MS = 5000;
const SHORTEST_PAUSE_MS = 300;

/**
 * Content that is loaded once.
 * @param {() => Promise<Content>} render
 */
export function loaded(render) {
  const region = h("div", { class: "region" }, loading());
  render().then(
    (content) => fill(region, content),
    (/** @type {unknown} */ error) => fill(region, failure(error)),
  );
  return region;
}

/**
 * Content that is rendered again whenever something has happened. While that fails, it stays, marked as out of date.
 * @param {AbortSignal} signal stops it
 * @param {() => Promise<Content>} render
 */
export function following(signal, render) {
  const warning = h("p", { class: "note bad", role: "alert" });
  const region = h("div", { class: "region" }, loading());
  let due = true;
  let running = false;
  let shown = false;

  const refresh = async () => {
    due = true;
    if (running) {
      return;
    }
    running = true;
    while (due && !signal.aborted) {
      due = false;
      try {
        update(region, await render());
        shown = true;
        warning.textContent = "";
      } catch (error) {
        if (shown) {
          warning.textContent = `What you see is out of date, and will catch up by itself. ${messageOf(error)}`;
        } else {
          update(region, failure(error));
        }
      }
      region.classList.toggle("stale", warning.textContent !== "");
      await new Promise((resolve) => setTimeout(resolve, SHORTEST_PAUSE_MS));
    }
    running = false;
  };

  const timer = setInterval(() => void refresh(), POLL_MS);
  signal.addEventListener("abort", () => clearInterval(timer));
  live.addEventListener("change", () => void refresh(), { signal });
  void refresh();
  return h("div", { class: "region" }, warning, region);
}

/** Has every following region rendered again now. */
export function refreshAll() {
  live.dispatchEvent(new Event("change"));
}
