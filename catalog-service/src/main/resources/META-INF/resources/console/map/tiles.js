import { blob, json } from "../server/api.js";
import { withQuery } from "../server/http.js";
import { toast } from "../ui/states.js";

/** @import { Pick } from "./scene.js" */

/**
 * A layer's legend, and tiles in the same style.
 * @param {import("./viewer.js").Viewer} viewer
 * @param {Pick} pick
 * @param {Partial<Api.Style>} wishes
 */
export async function loadSheet(viewer, { item, layer }, wishes) {
  const path = `/api/v1/maps/${item.id}`;
  /** @type {Api.Layout} */
  const layout = await json(path);
  /** @type {Api.Legend} */
  const legend = await json(withQuery(`${path}/${layer}/legend`, wishes));
  const source = new ol.source.ImageTile({
    projection: viewer.projection,
    tileGrid: ol.tilegrid.createXYZ({ extent: layout.world, maxZoom: layout.finest_zoom }),
    wrapX: layout.on_map,
    // Smoothing would show values that were never measured.
    interpolate: false,
    transition: 0,
    loader: async (z, x, y, { signal }) =>
      createImageBitmap(
        await blob(withQuery(`${path}/${layer}/${z}/${x}/${y}.png`, { ...legend.bar?.style }), { signal }),
      ),
  });
  source.once("tileloaderror", () =>
    toast(new Error("Some of the map could not be loaded. Reload the page to try again.")),
  );
  return { source, legend, bounds: layout.bounds };
}
