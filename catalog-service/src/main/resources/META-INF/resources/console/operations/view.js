import { deliveryTable, noDeliveries } from "../deliveries/table.js";
import { json } from "../server/api.js";
import { choice } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { clock } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { card, heading, page } from "../ui/layout.js";
import { following, refreshAll } from "../ui/region.js";
import { figures } from "./figures.js";
import { parkingLot } from "./parking.js";
import { pipeline } from "./pipeline.js";

const PERIODS = { 1: "Last hour", 24: "Last 24 hours", 168: "Last 7 days", 720: "Last 30 days" };
const VERDICTS = { well: "All is well", attention: "Needs attention", down: "Processing is held up" };
const RECENT = 7;

/** @param {import("../shell/routes.js").Visit} visit */
export function operationsView({ query, signal }) {
  const period = choice(PERIODS, query.get("hours") ?? "24");
  period.ariaLabel = "Period";
  period.addEventListener("change", () => {
    history.replaceState(null, "", `#/?hours=${period.value}`);
    refreshAll();
  });
  return page(
    heading("Operations", "Deliveries, services and the parking lot, as they are now.", period),
    following(signal, () => render(period.value)),
  );
}

/** @param {string} hours */
async function render(hours) {
  /** @type {Api.Status} */
  const status = await json(`/api/v1/status?hours=${hours}`);
  /** @type {Api.Delivery[]} */
  const recent = await json(`/api/v1/deliveries?limit=${RECENT}`);
  return [
    verdict(status),
    figures(status),
    pipeline(status),
    h(
      "div",
      { class: "columns" },
      card(
        "Latest deliveries",
        h("a", { href: "#/deliveries" }, "All deliveries"),
        recent.length ? deliveryTable(recent) : noDeliveries(),
      ),
      await parkingLot(status),
    ),
  ];
}

/** @param {Api.Status} status */
function verdict(status) {
  const findings = status.findings.map((finding) => finding.text).join(" ");
  return h(
    "div",
    { class: `verdict ${status.verdict}` },
    icon(status.verdict === "well" ? "check" : "warning"),
    h(
      "p",
      { role: "status" },
      h("strong", {}, VERDICTS[status.verdict]),
      findings || "No service is down, nothing is late and nothing is parked.",
    ),
    h("time", { class: "small" }, `${clock(status.time)} UTC`),
  );
}
