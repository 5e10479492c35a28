import { listen, live } from "../server/live.js";
import { signOut } from "../session/session.js";
import { button, linkButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { empty } from "../ui/states.js";
import { currentAddress, SECTIONS } from "./routes.js";

/**
 * Shows the navigation, and beside it whichever view the address names.
 * @param {Api.Setup} setup
 */
export function openShell(setup) {
  const main = h("main", { tabindex: -1 });
  const links = SECTIONS.map((section) =>
    h("a", { href: `#/${section.path}` }, icon(section.icon), h("span", {}, section.title)),
  );
  document.body.replaceChildren(
    button("Skip to the content", () => main.focus(), { class: "skip" }),
    h(
      "aside",
      { class: "rail" },
      h("div", { class: "brand" }, h("img", { src: "/console/logo.svg", alt: "" }), h("span", {}, "SylvaSAR")),
      h("nav", { "aria-label": "Sections" }, links),
      h("footer", {}, connection(), button("Sign out", signOut), h("small", {}, `Version ${setup.version}`)),
    ),
    main,
  );

  let visit = new AbortController();
  const show = () => {
    visit.abort();
    visit = new AbortController();
    const { section, id, query } = currentAddress();
    const found = SECTIONS.find((each) => each.path === section);
    links.forEach((link, index) => (link.ariaCurrent = SECTIONS[index] === found ? "page" : null));
    document.title = `${found?.title ?? "Not found"} · SylvaSAR`;
    main.replaceChildren(
      found?.view({ id, query, setup, signal: visit.signal }) ??
        empty("search", "There is no such page", "The link may be misspelt.", linkButton("Go to operations", "#/")),
    );
  };
  addEventListener("hashchange", () => {
    show();
    main.scrollTo(0, 0);
    main.focus();
  });
  show();
  void listen();
}

function connection() {
  const state = h("span", { class: "connection", role: "status" }, "Connecting");
  live.addEventListener("connection", () => {
    state.textContent = live.connected ? "Live" : "Reconnecting";
    state.classList.toggle("on", live.connected);
  });
  return state;
}
