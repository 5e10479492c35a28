import { productCard } from "../catalogue/product.js";
import { json } from "../server/api.js";
import { itemsById, layersOf, productIds } from "../server/products.js";
import { linkButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { duration, moment } from "../ui/format.js";
import { card, facts, heading, page } from "../ui/layout.js";
import { following } from "../ui/region.js";
import { dryRunVerdict } from "../upload/dry-run.js";
import { isSettled, secondsTaken } from "./progress.js";
import { stateBadge } from "./table.js";
import { timeline } from "./timeline.js";

/** @type {Record<string, string>} */
const ROUTES = {
  upload: "Uploaded",
  inbox: "Dropped into the inbox",
  topic: "Requested on a topic",
  reprocessing: "Reprocessed",
  simulation: "Simulated",
  pairing: "Paired from single acquisitions",
};

/** @param {import("../shell/routes.js").Visit} visit */
export function deliveryView({ id, signal }) {
  /** @type {Api.Item[]} */
  let items = [];
  return page(
    following(signal, async () => {
      /** @type {Api.Delivery} */
      const delivery = await json(`/api/v1/deliveries/${id}`);
      const ids = productIds(delivery);
      if (ids.join() !== items.map((item) => item.id).join()) {
        items = await itemsById(ids);
      }
      return render(delivery, items, await parkedWork(delivery));
    }),
  );
}

/**
 * @param {Api.Delivery} delivery
 * @returns {Promise<Api.Parked[]>}
 */
async function parkedWork(delivery) {
  /** @type {Api.Parked[]} */
  const lot = delivery.steps.some((step) => step.state === "parked") ? await json("/api/v1/parked") : [];
  return lot.filter((work) => work.delivery === delivery.id);
}

/**
 * @param {Api.Delivery} delivery
 * @param {Api.Item[]} items
 * @param {Api.Parked[]} parked
 */
function render(delivery, items, parked) {
  const mappable =
    items.find((item) => item.collection === "height") ?? items.find((item) => layersOf(item).length > 0);
  const taken = `${isSettled(delivery) ? "took" : "under way for"} ${duration(secondsTaken(delivery))}`;
  return [
    heading(
      delivery.name,
      [stateBadge(delivery), ` Arrived ${moment(delivery.arrived_at)}, ${taken}`],
      mappable && linkButton("Open on the map", `#/map/${mappable.id}`),
    ),
    delivery.goal === "dry-run" && dryRunVerdict(delivery),
    h(
      "div",
      { class: "columns" },
      card("Timeline", null, timeline(delivery, parked)),
      card("Origin and settings", null, origin(delivery)),
    ),
    items.length > 0 && h("div", { class: "products" }, items.map(productCard)),
  ];
}

/** @param {Api.Delivery} delivery */
function origin({ id, origin: { route, from }, settings, goal, state }) {
  const given = Object.entries(settings).map(([key, value]) => h("div", {}, h("code", {}, `${key}=${value}`)));
  const isDelivery = route !== "inbox" && /^[a-z0-9-]+$/.test(from ?? "");
  return facts([
    ["Id", h("code", {}, id)],
    ["Came in", ROUTES[route] ?? route],
    ["From", from && (isDelivery ? h("a", { href: `#/deliveries/${from}` }, from) : from)],
    [
      "Led to",
      goal === "closed-loop" &&
        state === "done" &&
        h("a", { href: `#/deliveries/${id}-delivery` }, "Its simulated delivery"),
    ],
    ["Settings", given.length > 0 ? given : "None beyond the delivery's own"],
  ]);
}
