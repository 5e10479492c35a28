import { json } from "../server/api.js";
import { Refusal, withQuery } from "../server/http.js";
import { itemsById, layersOf, search } from "../server/products.js";
import { field, linkButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { fold } from "../ui/layout.js";
import { loaded } from "../ui/region.js";
import { empty, toast } from "../ui/states.js";
import { about } from "./about.js";
import { baseMapSwitch } from "./base-map.js";
import { Inspector } from "./inspector.js";
import { layerChoice, loadScene, sceneChoice } from "./scene.js";
import { Sheets } from "./sheets.js";
import { Stands } from "./stands.js";
import { Viewer } from "./viewer.js";

/** @import { Visit } from "../shell/routes.js" */

/** The most products from which the list of scenes is made; older ones are found in the catalogue. */
const RECENT = 60;

const DRAWING_HELP =
  "Click the corners, or pan and press Space for each. A double click or Enter ends; Escape cancels.";

/** @param {Visit} visit */
export function mapView(visit) {
  return h(
    "div",
    { class: "map-view" },
    loaded(() => open(visit)),
  );
}

/** @param {Visit} visit */
async function open({ id, query, setup, signal }) {
  const recent = (await search({ limit: RECENT })).features.filter((item) => layersOf(item).length > 0);
  const [item] = id ? await itemsById([id]) : [recent.find((each) => each.collection === "height") ?? recent[0]];
  if (!item) {
    if (id) {
      throw new Refusal(404, `there is no product ${id}`);
    }
    return empty(
      "map",
      "Nothing to show yet",
      "Maps appear here once a delivery has been processed.",
      linkButton("Upload a delivery", "#/upload"),
    );
  }
  const scene = await loadScene(item, recent);
  const viewer = new Viewer(await json(`/api/v1/maps/${item.id}`), signal);
  const sheets = new Sheets(viewer);
  const inspector = new Inspector(viewer, scene.own, () => sheets.shown);
  const stands = new Stands(viewer, () => sheets.shown[0], signal);
  const layer = layerChoice(scene.own, [], `${item.id}/${query.get("layer") ?? layersOf(item)[0] ?? ""}`);
  const other = layerChoice(scene.own, scene.others, query.get("with") ?? "", "Nothing");
  const details = h("div", { class: "stack" });

  const show = async () => {
    const [first, second] = [layer.picked(), other.picked()];
    if (first) {
      history.replaceState(
        null,
        "",
        withQuery(`#/map/${first.item.id}`, { layer: first.layer, with: other.select.value }),
      );
      details.replaceChildren(...about(first.item));
      await sheets.show(first, second);
      inspector.refresh();
      stands.refresh();
    }
  };
  for (const { select } of [layer, other]) {
    select.addEventListener("change", () => void show().catch(toast));
  }
  await show();
  return [
    h(
      "div",
      { class: "panel stack" },
      h("h1", {}, "Map"),
      field("Scene", sceneChoice(item, recent), h("a", { href: "#/catalogue" }, "Find others in the catalogue")),
      field("Layer", layer.select),
      field("Swipe against", other.select),
      stands.tools,
      baseMapSwitch(viewer, setup.base_map),
      fold("Colours", sheets.styling.element),
      details,
    ),
    h(
      "div",
      { class: "table-top" },
      h(
        "div",
        { class: "stage" },
        viewer.element,
        sheets.element,
        inspector.element,
        h("p", { class: "card drawing-help" }, DRAWING_HELP),
      ),
      stands.results,
    ),
  ];
}
