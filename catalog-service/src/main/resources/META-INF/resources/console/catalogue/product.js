import { itemPath, layersOf, pathOf } from "../server/products.js";
import { linkButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { download, picture } from "../ui/files.js";
import { bytes, capitalised, counted, day } from "../ui/format.js";
import { card, facts, fold } from "../ui/layout.js";

/** The multihash's prefix, which only says "SHA-256". */
const HASH_PREFIX = "1220";
const HASH_DIGITS = 12;

/**
 * A product with all that it records of itself.
 * @param {Api.Item} item
 */
export function productCard(item) {
  const element = card(
    capitalised(item.collection),
    layersOf(item).length > 0 && linkButton("Map", `#/map/${item.id}`, ""),
    quicklook(item),
    productFolds(item),
  );
  element.dataset.key = item.id;
  return element;
}

/** @param {Api.Item} item */
export function productFolds(item) {
  return h(
    "div",
    {},
    fold("Parameters", facts(flattened(item.properties["sylva:parameters"], ""))),
    fold("Lineage", lineage(item)),
    fold("Files", files(item)),
  );
}

/** @param {Api.Item} item */
export function quicklook({ assets, collection }) {
  const asset = Object.values(assets).find((each) => each.roles.includes("thumbnail"));
  return h(
    "div",
    { class: "quicklook" },
    asset && picture(pathOf(asset.href), `Quicklook of the ${collection} product`),
  );
}

/**
 * Its date, and whether that is only the day on which it was made.
 * @param {Api.Item} item
 */
export function dateOf({ properties }) {
  return `${properties["sylva:datetime_is"] === "processing" ? "made " : ""}${day(properties.datetime)}`;
}

/** @param {Api.Item} item */
export function gridOf({ properties }) {
  const shape = properties["proj:shape"];
  return shape ? `${shape.join(" × ")} pixels, ${properties["proj:code"] ?? "radar geometry"}` : "";
}

/** @param {Api.Item} item */
function lineage(item) {
  const { properties } = item;
  const inputs = Object.entries(properties["sylva:inputs"]);
  const software = Object.entries(properties["processing:software"]).flat().join(" ");
  const digest = (/** @type {string} */ hash) => hash.slice(HASH_PREFIX.length);
  return [
    facts([
      ["Product", h("code", {}, item.id)],
      ["Method", properties["processing:lineage"]],
      ["Software", `${software}, algorithm version ${properties["sylva:algorithm_version"]}`],
      ["Grid", gridOf(item)],
      [
        "Made for",
        properties["sylva:deliveries"].map(({ id, name }) =>
          h("div", {}, h("a", { href: `#/deliveries/${id}` }, name)),
        ),
      ],
    ]),
    h("h3", {}, `From ${counted(inputs.length, "file")}, by SHA-256`),
    h(
      "ul",
      { class: "files" },
      inputs.map(([name, hash]) =>
        h("li", {}, h("span", {}, name), h("code", { title: digest(hash) }, digest(hash).slice(0, HASH_DIGITS))),
      ),
    ),
  ];
}

/** @param {Api.Item} item */
function files(item) {
  const rows = Object.values(item.assets).map((asset) =>
    h(
      "li",
      { title: asset.title },
      download(decodeURIComponent(pathOf(asset.href).split(`${item.id}/`)[1] ?? ""), pathOf(asset.href)),
      h("span", { class: "faint" }, bytes(asset["file:size"])),
    ),
  );
  return h("ul", { class: "files" }, h("li", {}, download("item.json", itemPath(item))), rows);
}

/**
 * Nested parameters as dotted names.
 * @param {unknown} value
 * @param {string} name
 * @returns {[string, string][]}
 */
function flattened(value, name) {
  if (Array.isArray(value) && value.every((part) => typeof part !== "object")) {
    return [[name, value.join(", ")]];
  }
  if (typeof value === "object" && value !== null) {
    return Object.entries(value).flatMap(([key, part]) => flattened(part, name ? `${name}.${key}` : key));
  }
  return [[name, String(value)]];
}
