import { h } from "./dom.js";
import { capitalised } from "./format.js";

/** @import { Content } from "./dom.js" */

/**
 * @param {string} title
 * @param {Content} subtitle
 * @param {Content} [tools]
 */
export function heading(title, subtitle, tools) {
  return h(
    "header",
    { class: "heading" },
    h("div", {}, h("h1", {}, title), h("p", { class: "faint" }, subtitle)),
    h("div", { class: "row" }, tools),
  );
}

/** @param {Content[]} content */
export function page(...content) {
  return h("div", { class: "page" }, ...content);
}

/**
 * @param {string} title
 * @param {Content} aside at the right of the title
 * @param {Content[]} content
 */
export function card(title, aside, ...content) {
  return h(
    "section",
    { class: "card stack", "aria-label": title },
    h("header", {}, h("h2", {}, title), aside),
    ...content,
  );
}

/**
 * @param {Content[]} columns
 * @param {Content[][]} rows
 */
export function table(columns, rows) {
  const head = h(
    "tr",
    {},
    columns.map((column) => h("th", { scope: "col" }, column)),
  );
  const body = rows.map((cells) =>
    h(
      "tr",
      {},
      cells.map((cell) => h("td", {}, cell)),
    ),
  );
  return h("div", { class: "scroll" }, h("table", {}, h("thead", {}, head), h("tbody", {}, body)));
}

/**
 * Terms and what they stand for; those without a value are left out.
 * @param {[string, Content][]} entries
 */
export function facts(entries) {
  const given = entries.filter(([, value]) => value || value === 0);
  return h(
    "dl",
    { class: "facts" },
    given.map(([term, value]) => [h("dt", {}, term), h("dd", {}, value)]),
  );
}

/**
 * @param {string} title
 * @param {Content[]} content
 */
export function fold(title, ...content) {
  return h("details", {}, h("summary", {}, title), h("div", { class: "stack" }, ...content));
}

/**
 * A state in words, and in its colour.
 * @param {string} state
 * @param {string} [label]
 */
export function badge(state, label = capitalised(state)) {
  return h("span", { class: `badge ${state}` }, label);
}

/** @param {string[]} texts */
export function warnings(texts) {
  return texts.map((text) => h("p", { class: "note" }, text));
}
