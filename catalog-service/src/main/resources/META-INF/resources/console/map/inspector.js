import { json } from "../server/api.js";
import { withQuery } from "../server/http.js";
import { layersOf } from "../server/products.js";
import { button } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { capitalised, measured } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { facts, fold, warnings } from "../ui/layout.js";
import { messageOf } from "../ui/states.js";
import { labelOf } from "./scene.js";

/** @import { Pick } from "./scene.js" */

/** Says what the products know about the place that the user points at. */
export class Inspector {
  element = h("section", { class: "card inspector stack", "aria-label": "Pixel", "aria-live": "polite" });

  #marker = new ol.Overlay({ element: h("div", { class: "marker" }), positioning: "center-center", stopEvent: false });
  #viewer;
  #own;
  #shown;

  /**
   * @param {import("./viewer.js").Viewer} viewer
   * @param {Api.Item[]} own the products of the scene
   * @param {() => Pick[]} shown
   */
  constructor(viewer, own, shown) {
    this.#viewer = viewer;
    this.#own = own;
    this.#shown = shown;
    viewer.map.addOverlay(this.#marker);
    viewer.onPointing((coordinate) => this.#moveTo(coordinate));
  }

  refresh() {
    this.#moveTo(this.#marker.getPosition());
  }

  /** @param {number[] | undefined} coordinate */
  #moveTo(coordinate) {
    this.#marker.setPosition(coordinate);
    this.element.classList.toggle("hint", !coordinate);
    if (!coordinate) {
      fill(this.element, "Click the map to read a pixel.");
      return;
    }
    const place = this.#viewer.placeOf(coordinate);
    const close = button(icon("close"), () => this.#moveTo(undefined), { class: "quiet", "aria-label": "Close" });
    void this.#read(place)
      .catch((/** @type {unknown} */ error) => h("p", { class: "note bad" }, messageOf(error)))
      .then((content) => {
        if (this.#marker.getPosition() === coordinate) {
          fill(this.element, h("header", {}, h("span", { class: "faint small" }, describe(place)), close), content);
        }
      });
  }

  /**
   * The shown layers, and then the height and the biomass of the same scene.
   * @param {Record<string, number>} place
   */
  async #read(place) {
    const shown = this.#shown();
    const companions = this.#own
      .filter((item) => layersOf(item)[0] === item.collection && !shown.some((pick) => pick.item === item))
      .map((item) => ({ item, layer: item.collection }));
    return Promise.all(
      [...shown, ...companions].map(async (pick, index) => {
        /** @type {Api.Pixel} */
        const pixel = await json(withQuery(`/api/v1/maps/${pick.item.id}/point`, place));
        const first = index === 0 || pick.item !== shown[0]?.item;
        return report(pick, pixel, this.#own.includes(pick.item) ? "" : labelOf(pick.item), first);
      }),
    );
  }
}

/**
 * @param {Pick} pick
 * @param {Api.Pixel} pixel
 * @param {string} scene empty for the one that is open
 * @param {boolean} whole whether to add the product's flags and other layers
 */
function report({ item, layer }, { row, readings, flags }, scene, whole) {
  const main = readings.find((reading) => reading.layer === layer);
  const isError = (/** @type {Api.Reading} */ reading) =>
    readings.some((other) => reading.layer === `${other.layer}-sigma`);
  const rest = readings.filter((reading) => reading !== main && !isError(reading));
  return h(
    "div",
    { class: "reading" },
    h("h2", { class: "faint small" }, item.assets[layer]?.title, scene && ` · ${scene}`),
    row === undefined
      ? h("p", {}, "This place is outside the product.")
      : main && h("p", { class: "value" }, valueOf(main)),
    whole &&
      row !== undefined && [
        flags.length > 0
          ? h("div", { class: "flags" }, warnings(flags.map(capitalised)))
          : h("p", { class: "sound small" }, icon("check"), "No quality flag"),
        rest.length > 0 && fold("Other layers", facts(rest.map((reading) => [reading.title, valueOf(reading)]))),
      ],
  );
}

/** @param {Api.Reading} reading */
function valueOf({ value, sigma, unit, meaning }) {
  return meaning ?? (value === undefined ? "No value" : measured(value, sigma, unit));
}

/** @param {{ lon: number, lat: number } | { row: number, col: number }} place */
function describe(place) {
  if ("row" in place) {
    return `Row ${place.row}, column ${place.col}`;
  }
  const { lat, lon } = place;
  return `${Math.abs(lat).toFixed(5)}° ${lat < 0 ? "S" : "N"}, ${Math.abs(lon).toFixed(5)}° ${lon < 0 ? "W" : "E"}`;
}
