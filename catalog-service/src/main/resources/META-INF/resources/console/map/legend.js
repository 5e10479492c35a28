import { h } from "../ui/dom.js";
import { number, unit } from "../ui/format.js";

/**
 * @param {import("./scene.js").Pick} pick
 * @param {Api.Legend} legend
 * @param {string} [scene] named when there are two
 */
export function legendCard({ item, layer }, { bar, swatches }, scene) {
  const symbol = bar && unit(bar.unit);
  return h(
    "section",
    { class: "card legend", "aria-label": "Legend" },
    h("h2", {}, item.assets[layer]?.title, symbol && h("span", { class: "faint" }, ` (${symbol})`)),
    scene && h("p", { class: "faint small name" }, scene),
    bar && scale(bar),
    h(
      "ul",
      {},
      swatches.map(({ colour, meaning }) =>
        h("li", { class: "small" }, h("i", { style: `background: ${colour}` }), meaning),
      ),
    ),
  );
}

/** @param {NonNullable<Api.Legend["bar"]>} bar */
function scale({ style: { low, high }, stops, ticks }) {
  const labelled = ticks.length > 7 ? ticks.filter((_, index) => index % 2 === 0) : ticks;
  return [
    h("div", { class: "ramp", style: `background: linear-gradient(to right, ${stops.join()})` }),
    h(
      "div",
      { class: "ticks small" },
      labelled.map((tick) => h("span", { style: `left: ${(100 * (tick - low)) / (high - low)}%` }, number(tick, 4))),
    ),
  ];
}
