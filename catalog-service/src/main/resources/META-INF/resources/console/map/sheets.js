import { fill, h } from "../ui/dom.js";
import { toast } from "../ui/states.js";
import { legendCard } from "./legend.js";
import { labelOf } from "./scene.js";
import { Styling } from "./styling.js";
import { loadSheet } from "./tiles.js";

/** @import { Pick } from "./scene.js" */

/** The one or two layers on the map, with their legends and the swipe between them. */
export class Sheets {
  /** @type {Pick[]} */
  shown = [];

  styling = new Styling(() => void this.#draw().catch(toast));

  /** Each has a class, and so a canvas, of its own, which the style sheet clips at the swipe. */
  #layers = ["sheet-left", "sheet-right"].map((className) => new ol.layer.Tile({ className, zIndex: 1 }));

  #legends = h("div", { class: "legends" });
  #swipe = h("input", { type: "range", min: 0, max: 100, step: 0.5, value: 50, "aria-label": "Swipe" });
  #viewer;
  #drawings = 0;

  element = h("div", { class: "sheets" }, h("div", { class: "swipe" }, this.#swipe), this.#legends);

  /** @param {import("./viewer.js").Viewer} viewer */
  constructor(viewer) {
    this.#viewer = viewer;
    this.#layers.forEach((layer) => viewer.map.addLayer(layer));
    this.#swipe.addEventListener("input", () =>
      this.element.parentElement?.style.setProperty("--swipe", `${this.#swipe.value}%`),
    );
  }

  /**
   * @param {Pick} left
   * @param {Pick | undefined} right
   */
  show(left, right) {
    if (left.layer !== this.shown[0]?.layer) {
      this.styling.reset();
    }
    this.shown = right ? [left, right] : [left];
    return this.#draw();
  }

  async #draw() {
    const drawing = ++this.#drawings;
    const [left, right] = this.shown;
    if (!left) {
      return;
    }
    const first = await loadSheet(this.#viewer, left, this.styling.wishes);
    // Two dates of one layer can be compared only on one scale.
    const second =
      right && (await loadSheet(this.#viewer, right, right.layer === left.layer ? { ...first.legend.bar?.style } : {}));
    if (drawing !== this.#drawings) {
      return;
    }
    [first, second].forEach((sheet, side) =>
      this.#layers[side]?.setProperties({ source: sheet?.source ?? null, extent: sheet?.bounds }),
    );
    this.styling.display(first.legend.bar?.style);
    this.#viewer.element.classList.toggle("swiping", Boolean(second));
    fill(
      this.#legends,
      legendCard(left, first.legend, right && labelOf(left.item)),
      right && second && legendCard(right, second.legend, labelOf(right.item)),
    );
  }
}
