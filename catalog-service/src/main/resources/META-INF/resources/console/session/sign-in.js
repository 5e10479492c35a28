import { Refusal, send } from "../server/http.js";
import { action, field, form } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { messageOf } from "../ui/states.js";
import { beginSignIn } from "./oidc.js";
import { keep } from "./session.js";

/**
 * @param {Api.Setup} setup
 * @param {string} problem why the last try has failed, or empty
 */
export function signInPage({ oidc }, problem) {
  const alert = h("p", { class: "note bad", role: "alert" }, problem);
  const token = h("input", { type: "password", required: true, autocomplete: "current-password", autofocus: !oidc });
  const tell = (/** @type {unknown} */ error) => {
    alert.textContent =
      error instanceof Refusal && error.status === 401 ? "This token is not accepted." : messageOf(error);
  };
  return h(
    "main",
    { class: "sign-in" },
    h(
      "section",
      { class: "card stack" },
      h("h1", { class: "brand" }, h("img", { src: "/console/logo.svg", alt: "" }), "SylvaSAR"),
      h("p", { class: "faint" }, "Forest structure, height and biomass from radar."),
      alert,
      oidc && action("Sign in with your organisation", () => beginSignIn(oidc).catch(tell), { class: "primary" }),
      form(
        () => useToken(token.value.trim()).catch(tell),
        field("API token", token),
        h("button", { class: oidc ? "" : "primary" }, "Sign in with the token"),
      ),
      h(
        "p",
        { class: "faint small" },
        "The link that ",
        h("code", {}, "sylva up"),
        " prints signs you in. The token is SYLVA_TOKEN, or the file ",
        h("code", {}, "token"),
        " in the data folder.",
      ),
    ),
  );
}

/** @param {string} token */
async function useToken(token) {
  if (!/^[\x21-\x7e]+$/.test(token)) {
    throw new Refusal(401, "no token has such characters");
  }
  await send("/stac/conformance", { headers: { Authorization: `Bearer ${token}` } });
  keep({ token });
  location.reload();
}
