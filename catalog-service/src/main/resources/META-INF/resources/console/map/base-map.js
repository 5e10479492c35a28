import { tick } from "../ui/controls.js";
import { h } from "../ui/dom.js";

/**
 * The one thing that comes from another host, so it needs both the operator's setting and the user's tick.
 * @param {import("./viewer.js").Viewer} viewer
 * @param {Api.Setup["base_map"]} baseMap
 */
export function baseMapSwitch(viewer, baseMap) {
  if (!baseMap || !viewer.onMap) {
    return null;
  }
  // OpenLayers takes a credit as markup.
  const attributions = baseMap.credit.replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const layer = new ol.layer.Tile({
    visible: false,
    source: new ol.source.XYZ({ url: baseMap.url, maxZoom: 19, attributions }),
  });
  viewer.map.addLayer(layer);
  const box = h("input", { type: "checkbox" });
  box.addEventListener("change", () => layer.setVisible(box.checked));
  return tick("Base map", box);
}
