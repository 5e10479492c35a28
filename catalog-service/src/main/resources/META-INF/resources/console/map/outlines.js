/** @import Feature from "ol/Feature.js" */

const LINE = "#ffffff";
const HALO = "#000000b0";

/** The stands on the map, and the tool that draws them. */
export class Outlines {
  #source = new ol.source.Vector();
  #tool = new ol.interaction.Draw({ type: "Polygon" });
  #viewer;

  /**
   * @param {import("./viewer.js").Viewer} viewer
   * @param {() => void} onDrawn
   * @param {AbortSignal} signal
   */
  constructor(viewer, onDrawn, signal) {
    this.#viewer = viewer;
    viewer.map.addLayer(
      new ol.layer.Vector({
        source: this.#source,
        zIndex: 2,
        declutter: true,
        style: (stand) => style(String(stand.get("name") ?? "")),
      }),
    );
    viewer.map.addInteraction(this.#tool);
    this.#tool.setActive(false);
    this.#tool.on("drawend", ({ feature }) => {
      const outline = feature.getGeometry();
      this.stopDrawing();
      // Enter may have ended it before its third corner.
      if (outline instanceof ol.geom.Polygon && outline.getArea() > 0) {
        this.#source.addFeature(feature);
        onDrawn();
      }
    });
    addEventListener("keydown", (event) => this.#onKey(event), { signal });
  }

  startDrawing() {
    this.#tool.setActive(true);
    this.#viewer.drawing = true;
    this.#viewer.element.classList.add("drawing");
    this.#viewer.element.focus();
  }

  stopDrawing() {
    this.#tool.setActive(false);
    this.#viewer.element.classList.remove("drawing");
    // The click that closed the stand is yet to be reported as a single one.
    setTimeout(() => (this.#viewer.drawing = this.#tool.getActive()), 400);
  }

  /** As GeoJSON: in longitude and latitude, or in columns and rows. */
  text() {
    const stands = this.#source.getFeatures().sort((first, second) => order(first) - order(second));
    return new ol.format.GeoJSON().writeFeatures(
      stands.map((stand) =>
        this.#flipped(
          new ol.Feature({ geometry: stand.getGeometry()?.clone(), name: String(stand.get("name") ?? "") }),
        ),
      ),
      this.#projections(),
    );
  }

  /**
   * Shows the stands as the server has understood them.
   * @param {Api.Stands | undefined} answer
   * @param {(stand: Api.Stand) => string} nameOf
   */
  show(answer, nameOf) {
    const stands = answer ? new ol.format.GeoJSON().readFeatures(answer, this.#projections()) : [];
    answer?.features.forEach(({ properties }, index) => {
      stands[index]?.setProperties({ name: nameOf(properties) });
      stands[index]?.setId(properties.feature);
    });
    this.#source.clear();
    this.#source.addFeatures(stands.map((stand) => this.#flipped(stand)));
  }

  /**
   * The number of the stand at a place, if there is one.
   * @param {number[]} coordinate
   */
  numberAt(coordinate) {
    return this.#source.getFeaturesAtCoordinate(coordinate)[0]?.getId();
  }

  /** @param {number} number */
  zoomTo(number) {
    const extent = this.#source.getFeatureById(number)?.getGeometry()?.getExtent();
    if (extent) {
      this.#viewer.map.getView().fit(extent, { padding: [120, 120, 120, 120], duration: 250 });
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const middle = this.#viewer.map.getView().getCenter();
    if (!this.#tool.getActive() || !middle) {
      return;
    }
    if (event.key === "Escape") {
      this.stopDrawing();
    } else if (event.target === this.#viewer.element && event.key === " ") {
      event.preventDefault();
      this.#tool.appendCoordinates([middle]);
    } else if (event.target === this.#viewer.element && event.key === "Enter") {
      this.#tool.finishDrawing();
    }
  }

  #projections() {
    return this.#viewer.onMap ? { featureProjection: this.#viewer.projection } : {};
  }

  /**
   * Rows count downwards, and the map's y upwards.
   * @param {Feature} stand
   */
  #flipped(stand) {
    if (!this.#viewer.onMap) {
      stand.getGeometry()?.scale(1, -1, [0, 0]);
    }
    return stand;
  }
}

/**
 * One that has just been drawn has no number yet, and comes last.
 * @param {Feature} stand
 */
function order(stand) {
  return Number(stand.getId() ?? Number.MAX_SAFE_INTEGER);
}

/** @param {string} label */
function style(label) {
  const { Fill, Stroke, Style, Text } = ol.style;
  const text = new Text({
    text: label,
    font: "600 13px sans-serif",
    fill: new Fill({ color: LINE }),
    stroke: new Stroke({ color: HALO, width: 3 }),
  });
  return [
    new Style({ stroke: new Stroke({ color: HALO, width: 4 }) }),
    new Style({ stroke: new Stroke({ color: LINE, width: 2 }), text }),
  ];
}
