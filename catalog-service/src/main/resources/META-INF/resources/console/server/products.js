import { escapePath, json } from "./api.js";
import { withQuery } from "./http.js";

/** The layer that best stands for a product of each kind; where it is missing, the next. */
const MAIN_LAYERS = ["height", "biomass", "entropy", "dual-entropy", "coherence", "span"];

/**
 * @param {Record<string, string | number | undefined>} query STAC search parameters
 * @returns {Promise<Api.Page>}
 */
export function search(query) {
  return json(withQuery("/stac/search", query));
}

/** @param {string[]} ids */
export async function itemsById(ids) {
  const found = ids.length === 0 ? [] : (await search({ ids: ids.join(), limit: ids.length })).features;
  return found.toSorted((first, second) => ids.indexOf(first.id) - ids.indexOf(second.id));
}

/** @param {Api.Delivery} delivery */
export function productIds(delivery) {
  return delivery.steps.flatMap(({ outcome }) => (outcome?.result.type === "made" ? [outcome.result.product_id] : []));
}

/**
 * A link of the STAC API as a path. Behind a proxy, its host may be one that the browser cannot reach.
 * @param {string} href
 */
export function pathOf(href) {
  const url = new URL(href);
  return url.pathname + url.search;
}

/** @param {Api.Item} item */
export function itemPath(item) {
  return `/api/v1/products/${escapePath(item.id)}/item.json`;
}

/**
 * The names of a product's layers, the main one first.
 * @param {Api.Item} item
 */
export function layersOf(item) {
  const names = Object.keys(item.assets).filter((name) => item.assets[name]?.bands);
  const main = MAIN_LAYERS.find((name) => names.includes(name));
  const rank = (/** @type {string} */ name) =>
    name === main ? 0 : name.startsWith(`${main ?? ""}-`) ? 1 : name === "quality" ? 3 : 2;
  return names.toSorted((first, second) => rank(first) - rank(second));
}

/** @param {Api.Item} item */
export function nameOf(item) {
  return item.properties.title ?? item.id;
}
