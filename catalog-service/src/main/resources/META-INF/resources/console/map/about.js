import { dateOf, gridOf, productFolds } from "../catalogue/product.js";
import { h } from "../ui/dom.js";
import { capitalised, counted } from "../ui/format.js";
import { fold, warnings } from "../ui/layout.js";

/**
 * What the shown product says of itself.
 * @param {Api.Item} item
 */
export function about(item) {
  const { "sylva:warnings": cautions, "processing:lineage": method } = item.properties;
  return [
    h("h2", {}, `${capitalised(item.collection)} product`),
    h("p", { class: "small" }, method),
    h("p", { class: "faint small" }, `${capitalised(dateOf(item))} · ${gridOf(item)}`),
    h(
      "div",
      {},
      cautions.length > 0 && fold(counted(cautions.length, "warning"), warnings(cautions)),
      productFolds(item),
    ),
  ];
}
