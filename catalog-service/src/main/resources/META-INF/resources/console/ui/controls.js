import { h } from "./dom.js";
import { toast } from "./states.js";

/** @import { Attributes, Content } from "./dom.js" */

/**
 * @param {Content} label
 * @param {() => void} onPress
 * @param {Attributes} [attributes]
 */
export function button(label, onPress, attributes = {}) {
  const element = h("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", onPress);
  return element;
}

/**
 * A button whose work takes time, and may fail.
 * @param {Content} label
 * @param {() => Promise<unknown>} work
 * @param {Attributes} [attributes]
 */
export function action(label, work, attributes) {
  const element = button(label, () => void whileBusy(element, work), attributes);
  return element;
}

/**
 * @param {() => Promise<unknown>} onSubmit
 * @param {Content[]} content
 */
export function form(onSubmit, ...content) {
  const element = h("form", { class: "stack" }, ...content);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    void whileBusy(element, onSubmit);
  });
  return element;
}

/**
 * @param {string} label
 * @param {string} href
 * @param {string} [kind]
 */
export function linkButton(label, href, kind = "primary") {
  return h("a", { class: `button ${kind}`, href }, label);
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {Content} [hint]
 */
export function field(label, control, hint) {
  control.ariaLabel = label;
  return h("label", { class: "field" }, h("span", {}, label), control, hint && h("small", { class: "faint" }, hint));
}

/**
 * @param {string} label
 * @param {HTMLInputElement} box
 */
export function tick(label, box) {
  return h("label", { class: "tick" }, box, label);
}

/**
 * @param {Record<string, string>} labels by value
 * @param {string | null} [chosen]
 */
export function choice(labels, chosen) {
  return h(
    "select",
    {},
    Object.entries(labels).map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
  );
}

/**
 * A button that opens the file dialogue.
 * @param {string} label
 * @param {Attributes} attributes of the file input
 * @param {(files: File[]) => void} onChosen
 */
export function fileButton(label, attributes, onChosen) {
  const input = h("input", { type: "file", class: "unseen", ...attributes });
  input.addEventListener("change", () => {
    onChosen([...(input.files ?? [])]);
    input.value = "";
  });
  return h("label", { class: "button" }, input, label);
}

/**
 * Not `disabled`, which would throw the keyboard's focus away.
 * @param {HTMLElement} element
 * @param {() => Promise<unknown>} work
 */
async function whileBusy(element, work) {
  if (element.ariaBusy) {
    return;
  }
  element.ariaBusy = "true";
  try {
    await work();
  } catch (error) {
    toast(error);
  } finally {
    element.ariaBusy = null;
  }
}
