/**
 * @typedef {Node | string | number | false | null | undefined} Leaf
 * @typedef {Leaf | Leaf[] | Leaf[][]} Content
 * @typedef {Record<string, string | number | boolean | undefined>} Attributes
 */

/**
 * Makes an element. Strings become text and never markup, so any name is safe to show.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Content[]} content
 */
export function h(tag, attributes = {}, ...content) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "style") {
      // The page's policy forbids the attribute, and allows the property.
      element.style.cssText = String(value);
    } else if (value !== false && value !== undefined) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  element.append(...nodesOf(content));
  return element;
}

/**
 * @param {Element} element
 * @param {Content[]} content
 */
export function fill(element, ...content) {
  element.replaceChildren(...nodesOf(content));
}

/**
 * Like fill, but touches only what differs, so that focus, selection and a click in progress survive an update.
 * An element with a data-key is kept whole for as long as its key is the same.
 * @param {Element} element
 * @param {Content[]} content
 */
export function update(element, ...content) {
  mergeChildren(element, nodesOf(content));
}

/**
 * @param {Element} parent
 * @param {Node[]} fresh
 */
function mergeChildren(parent, fresh) {
  const old = [...parent.childNodes];
  old.slice(fresh.length).forEach((node) => node.remove());
  fresh.forEach((node, index) => {
    const before = old[index];
    if (!before) {
      parent.append(node);
    } else if (before instanceof HTMLElement && node instanceof HTMLElement) {
      merge(before, node);
    } else if (!before.isEqualNode(node)) {
      before.replaceWith(node);
    }
  });
}

/**
 * @param {HTMLElement} old
 * @param {HTMLElement} fresh
 */
function merge(old, fresh) {
  fresh.toggleAttribute("open", old.hasAttribute("open"));
  if (fresh.dataset.key && fresh.dataset.key === old.dataset.key) {
    return;
  }
  if (old.cloneNode().isEqualNode(fresh.cloneNode())) {
    mergeChildren(old, [...fresh.childNodes]);
  } else {
    old.replaceWith(fresh);
  }
}

/** @param {Content[]} content */
function nodesOf(content) {
  return content.flat(2).flatMap((part) => {
    if (part instanceof Node) {
      return [part];
    }
    return part || part === 0 ? [new Text(String(part))] : [];
  });
}
