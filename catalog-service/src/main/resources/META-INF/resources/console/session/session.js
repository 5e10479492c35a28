import { parsed, send } from "../server/http.js";
import { finishSignIn, renew } from "./oidc.js";

/**
 * @typedef {object} Session
 * @property {string} token
 * @property {import("./oidc.js").Renewal} [renewal] only after a sign-in by OIDC
 */

const STORED = "sylva.session.v1";
const EXPIRED = "sylva.expired";

/** @type {Session | undefined} */
let session;

/** @type {Promise<void> | undefined} */
let renewing;

/**
 * Takes up the session that the address or the browser holds, and says whether there is one.
 * @param {Api.Setup} setup
 */
export async function resume(setup) {
  const key = /^#key=(.+)/.exec(location.hash)?.[1];
  const answer = new URLSearchParams(location.search);
  if (key) {
    history.replaceState(null, "", "/");
    keep(parsed(await (await send("/console-key", { method: "POST", body: key })).text()));
  } else if (setup.oidc && answer.has("state")) {
    keep(await finishSignIn(setup.oidc, answer));
  }
  const stored = sessionStorage.getItem(STORED) ?? localStorage.getItem(STORED);
  session = stored ? parsed(stored) : undefined;
  if (!session && sessionStorage.getItem(EXPIRED)) {
    sessionStorage.removeItem(EXPIRED);
    throw new Error("Your sign-in is no longer valid. Please sign in again.");
  }
  return session !== undefined;
}

/**
 * A token outlasts the tab, so that a wall screen survives a restart. An OIDC session does not: its provider remembers.
 * @param {Session} fresh
 */
export function keep(fresh) {
  session = fresh;
  sessionStorage.removeItem(STORED);
  (fresh.renewal ? sessionStorage : localStorage).setItem(STORED, JSON.stringify(fresh));
}

/** The Authorization header; empty before sign-in. */
export async function authorization() {
  if (session?.renewal?.refreshToken && Date.now() > session.renewal.dueAt) {
    // A refresh token may be good for one use only, so all requests wait for the same renewal.
    renewing ??= renew(session.renewal)
      .then(keep, () => undefined)
      .finally(() => (renewing = undefined));
    await renewing;
  }
  return session ? `Bearer ${session.token}` : "";
}

export function signOut() {
  session = undefined;
  sessionStorage.removeItem(STORED);
  localStorage.removeItem(STORED);
  location.reload();
}

/** Ends a session that the server no longer accepts. */
export function expire() {
  if (session) {
    sessionStorage.setItem(EXPIRED, "yes");
    signOut();
  }
}
