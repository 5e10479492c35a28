import { h } from "../ui/dom.js";

/** Room around the product when it is first shown, in CSS pixels: top, right, bottom, left. */
const MARGINS = [28, 28, 28, 28];

/** Screen pixels to one of the finest tile's, at most. */
const CLOSEST = 32;

/** The OpenLayers map: in Web Mercator, or in the pixels of a product in radar geometry. */
export class Viewer {
  element = h("div", {
    class: "viewer",
    tabindex: 0,
    role: "application",
    "aria-label": "Map. The arrow keys pan, plus and minus zoom, and Enter reads the pixel in the middle.",
  });

  /** Set while clicks are the corners of a stand. */
  drawing = false;

  /**
   * @param {Api.Layout} layout
   * @param {AbortSignal} signal
   */
  constructor(layout, signal) {
    this.onMap = layout.on_map;
    this.projection = layout.on_map
      ? "EPSG:3857"
      : new ol.proj.Projection({ code: "radar", units: "pixels", extent: layout.world });
    const finest = ol.extent.getWidth(layout.world) / 256 / 2 ** layout.finest_zoom;
    const view = new ol.View({
      projection: this.projection,
      minResolution: finest / CLOSEST,
      enableRotation: false,
      multiWorld: true,
    });
    this.map = new ol.Map({
      target: this.element,
      view,
      controls: [new ol.control.Zoom(), new ol.control.Attribution({ collapsible: false })],
    });
    if (layout.on_map) {
      this.map.addControl(new ol.control.ScaleLine());
    }
    // The element has no size until the view is on the page.
    const fit = new ResizeObserver(() => {
      if (this.element.clientWidth > 0) {
        fit.disconnect();
        this.map.updateSize();
        view.fit(layout.bounds, { padding: MARGINS });
      }
    });
    fit.observe(this.element);
    signal.addEventListener("abort", () => this.map.dispose());
  }

  /**
   * Calls back with the place of a click, or with the middle of the map on Enter.
   * @param {(coordinate: number[]) => void} onPoint
   */
  onPointing(onPoint) {
    this.map.on("singleclick", (event) => {
      if (!this.drawing) {
        onPoint(event.coordinate);
      }
    });
    this.element.addEventListener("keydown", (event) => {
      const middle = this.map.getView().getCenter();
      if (event.key === "Enter" && event.target === this.element && middle && !this.drawing) {
        onPoint(middle);
      }
    });
  }

  /**
   * A coordinate of the map as the API takes it.
   * @param {number[]} coordinate
   * @returns {{ lon: number, lat: number } | { row: number, col: number }}
   */
  placeOf(coordinate) {
    const [x = 0, y = 0] = this.onMap ? ol.proj.toLonLat(coordinate) : coordinate;
    return this.onMap ? { lon: x, lat: y } : { row: Math.floor(-y), col: Math.floor(x) };
  }
}
