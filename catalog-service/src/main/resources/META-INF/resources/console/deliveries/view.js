import { json } from "../server/api.js";
import { withQuery } from "../server/http.js";
import { choice, field, linkButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { heading, page } from "../ui/layout.js";
import { following, refreshAll } from "../ui/region.js";
import { empty } from "../ui/states.js";
import { deliveryTable, noDeliveries } from "./table.js";

const STATES = { "": "Any", queued: "Queued", running: "Running", done: "Done", parked: "Parked" };
const PAGE = 50;

/** @param {import("../shell/routes.js").Visit} visit */
export function deliveriesView({ query, signal }) {
  const name = h("input", { type: "search", value: query.get("q") ?? "" });
  const state = choice(STATES, query.get("state"));
  let before = query.get("before") ?? "";
  const filter = () => ({ q: name.value, state: state.value, before });
  const filters = h("search", { class: "filters" }, field("Name or id", name), field("State", state));
  filters.addEventListener("input", () => {
    before = "";
    history.replaceState(null, "", withQuery("#/deliveries", filter()));
    refreshAll();
  });
  return page(
    heading("Deliveries", "Everything that has arrived, newest first.", linkButton("Upload a delivery", "#/upload")),
    filters,
    following(signal, () => render(filter())),
  );
}

/** @param {{ q: string, state: string, before: string }} filter */
async function render(filter) {
  /** @type {Api.Delivery[]} */
  const found = await json(withQuery("/api/v1/deliveries", { ...filter, stage: "ingest", limit: PAGE + 1 }));
  if (found.length === 0) {
    const filtered = Object.values(filter).some(Boolean);
    return h(
      "div",
      { class: "card" },
      filtered ? empty("search", "No delivery matches", "Try a shorter name, or any state.") : noDeliveries(),
    );
  }
  const older = withQuery("#/deliveries", { ...filter, before: found[PAGE - 1]?.id });
  return [
    h("div", { class: "card" }, deliveryTable(found.slice(0, PAGE))),
    found.length > PAGE && h("div", { class: "row" }, linkButton("Older deliveries", older, "")),
  ];
}
