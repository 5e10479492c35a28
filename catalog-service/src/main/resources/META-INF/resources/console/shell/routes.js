import { catalogueView } from "../catalogue/view.js";
import { deliveryView } from "../deliveries/delivery.js";
import { deliveriesView } from "../deliveries/view.js";
import { mapView } from "../map/view.js";
import { modelsView } from "../models/view.js";
import { operationsView } from "../operations/view.js";
import { simulationsView } from "../simulations/view.js";
import { uploadView } from "../upload/view.js";

/**
 * What a view is opened with. The address is #/SECTION/ID?QUERY.
 * @typedef {object} Visit
 * @property {string} id empty when the address has none
 * @property {URLSearchParams} query
 * @property {Api.Setup} setup
 * @property {AbortSignal} signal ends when the user leaves the view
 */

/** @type {{ path: string, title: string, icon: import("../ui/icons.js").Name, view: (visit: Visit) => Node }[]} */
export const SECTIONS = [
  { path: "", title: "Operations", icon: "pulse", view: operationsView },
  {
    path: "deliveries",
    title: "Deliveries",
    icon: "box",
    view: (visit) => (visit.id ? deliveryView(visit) : deliveriesView(visit)),
  },
  { path: "catalogue", title: "Catalogue", icon: "search", view: catalogueView },
  { path: "map", title: "Map", icon: "map", view: mapView },
  { path: "upload", title: "Upload", icon: "upload", view: uploadView },
  { path: "models", title: "Models", icon: "chart", view: modelsView },
  { path: "simulations", title: "Simulations", icon: "tree", view: simulationsView },
];

export function currentAddress() {
  const [path = "", query] = location.hash.replace(/^#\/?/, "").split("?");
  const [section = "", id = ""] = path.split("/");
  return { section, id: id.replace(/[^\w.-]/g, ""), query: new URLSearchParams(query) };
}
