import type Bundle from "ol/dist/ol.js";

declare global {
  /** The browser build of OpenLayers, which the page loads from its web jar. */
  const ol: typeof Bundle;
}
