// What stands in for content that is not there: each says what to do next.
import { Refusal } from "../server/http.js";
import { h } from "./dom.js";
import { capitalised } from "./format.js";
import { icon } from "./icons.js";

/** @import { Content } from "./dom.js" */

const TOAST_MS = 7000;

/**
 * @param {import("./icons.js").Name} picture
 * @param {string} title
 * @param {Content} advice
 * @param {Content} [next]
 */
export function empty(picture, title, advice, next) {
  return h("div", { class: "state" }, icon(picture), h("strong", {}, title), h("p", {}, advice), next);
}

/** @param {string} [text] */
export function loading(text = "Loading…") {
  return h("div", { class: "state", role: "status" }, h("span", { class: "spinner" }), text);
}

/** @param {unknown} error */
export function failure(error) {
  const missing = error instanceof Refusal && error.status === 404;
  const retry = h("button", { type: "button" }, "Try again");
  retry.addEventListener("click", () => location.reload());
  const next = missing ? h("a", { class: "button", href: "#/" }, "Go to operations") : retry;
  const state = empty(
    "warning",
    missing ? "Not found" : "This could not be loaded",
    capitalised(messageOf(error)),
    next,
  );
  state.role = "alert";
  return state;
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * A passing message: a confirmation, or an error.
 * @param {unknown} news
 */
export function toast(news) {
  const bad = news instanceof Error;
  const element = h("div", { class: `toast ${bad ? "bad" : ""}`, role: bad ? "alert" : "status" }, messageOf(news));
  document.querySelector(".toast")?.remove();
  document.body.append(element);
  setTimeout(() => element.remove(), bad ? 2 * TOAST_MS : TOAST_MS);
}
