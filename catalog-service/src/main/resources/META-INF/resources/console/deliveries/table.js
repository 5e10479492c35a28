import { linkButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { ago, capitalised, duration, moment } from "../ui/format.js";
import { badge, table } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { secondsTaken } from "./progress.js";

/** @param {Api.Delivery[]} deliveries */
export function deliveryTable(deliveries) {
  return table(
    ["Name", "Stages", "State", "Arrived", "Took"],
    deliveries.map((delivery) => [
      h("a", { class: "name", href: `#/deliveries/${delivery.id}`, title: delivery.name }, delivery.name),
      h("div", { class: "track" }, delivery.steps.map(segment)),
      stateBadge(delivery),
      h("time", { class: "faint", title: moment(delivery.arrived_at) }, ago(delivery.arrived_at)),
      h("span", { class: "faint" }, duration(secondsTaken(delivery))),
    ]),
  );
}

/** @param {Api.Delivery} delivery */
export function stateBadge({ goal, state }) {
  return goal === "dry-run" ? badge(state === "parked" ? "parked" : "skipped", "Dry run") : badge(state);
}

export function noDeliveries() {
  return empty(
    "box",
    "No deliveries yet",
    ["Upload one here, or send it with ", h("code", {}, "sylva submit PATH"), "."],
    linkButton("Upload a delivery", "#/upload"),
  );
}

/** @param {Api.Step} step */
function segment({ stage, state, attempt }) {
  const title = `${capitalised(stage)}: ${state}`;
  const share = Math.round(100 * (attempt?.progress ?? 0));
  return h(
    "span",
    { class: state, title, "aria-label": title, role: "img", style: `--share: ${share}%` },
    capitalised(stage),
  );
}
