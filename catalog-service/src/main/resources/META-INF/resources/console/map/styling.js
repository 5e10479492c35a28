import { button, choice, field, tick } from "../ui/controls.js";
import { h } from "../ui/dom.js";

const SCALES = { viridis: "Viridis", magma: "Magma", grey: "Grey", diverging: "Diverging", cyclic: "Cyclic" };

/** The user's say in how a quantity is coloured. */
export class Styling {
  /** @type {Partial<Api.Style>} */
  wishes = {};

  #colours = choice(SCALES);
  #decibels = h("input", { type: "checkbox" });
  #low = h("input", { type: "number", step: "any" });
  #high = h("input", { type: "number", step: "any" });

  /** @param {() => void} onChange */
  constructor(onChange) {
    const wish = (/** @type {Partial<Api.Style>} */ wishes) => {
      this.wishes = wishes;
      onChange();
    };
    const valueOf = (/** @type {HTMLInputElement} */ input) => (input.value ? input.valueAsNumber : undefined);
    this.#colours.addEventListener("change", () => wish({ ...this.wishes, colours: this.#colours.value }));
    // A range in decibels means nothing without them.
    this.#decibels.addEventListener("change", () =>
      wish({ colours: this.wishes.colours, decibels: this.#decibels.checked }),
    );
    for (const end of [this.#low, this.#high]) {
      end.addEventListener("change", () =>
        wish({ ...this.wishes, low: valueOf(this.#low), high: valueOf(this.#high) }),
      );
    }
    this.element = h(
      "fieldset",
      { class: "stack" },
      field("Colour scale", this.#colours),
      h("div", { class: "pair" }, field("From", this.#low), field("To", this.#high)),
      h(
        "div",
        { class: "pair" },
        tick("In decibels", this.#decibels),
        button("Reset", () => wish({})),
      ),
    );
  }

  reset() {
    this.wishes = {};
  }

  /** @param {Api.Style | undefined} style the one in use; classes and flags have none */
  display(style) {
    this.element.disabled = !style;
    this.#colours.value = style?.colours ?? "";
    this.#decibels.checked = style?.decibels ?? false;
    this.#low.value = String(style?.low ?? "");
    this.#high.value = String(style?.high ?? "");
  }
}
