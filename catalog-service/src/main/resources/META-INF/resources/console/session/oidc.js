// OpenID Connect's authorization code flow for a public client, with PKCE (RFC 7636).
import { parsed, send, withQuery } from "../server/http.js";

/**
 * @typedef {NonNullable<Api.Setup["oidc"]>} Provider
 * @typedef {{ tokenEndpoint: string, clientId: string, refreshToken?: string, dueAt: number }} Renewal
 * @typedef {{ state: string, verifier: string, tokenEndpoint: string, page: string }} Pending
 */

const PENDING = "sylva.oidc.v1";
const REDIRECT = `${location.origin}/`;

/** A token is renewed after this share of its life. */
const RENEWAL_SHARE = 0.8;

/**
 * Leaves for the provider's sign-in page.
 * @param {Provider} provider
 */
export async function beginSignIn(provider) {
  if (!isSecureContext) {
    throw new Error("Single sign-on needs HTTPS. Open the console by its https address.");
  }
  /** @type {{ authorization_endpoint: string, token_endpoint: string }} */
  const endpoints = parsed(await ask(`${provider.issuer.replace(/\/$/, "")}/.well-known/openid-configuration`));
  /** @type {Pending} */
  const pending = { state: random(), verifier: random(), tokenEndpoint: endpoints.token_endpoint, page: location.hash };
  sessionStorage.setItem(PENDING, JSON.stringify(pending));
  const challenge = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(pending.verifier));
  const [address = "", ownQuery] = endpoints.authorization_endpoint.split("?");
  location.assign(
    withQuery(address, {
      ...Object.fromEntries(new URLSearchParams(ownQuery)),
      response_type: "code",
      client_id: provider.client_id,
      redirect_uri: REDIRECT,
      scope: provider.scope,
      state: pending.state,
      code_challenge: base64Url(new Uint8Array(challenge)),
      code_challenge_method: "S256",
    }),
  );
}

/**
 * Trades the code that the provider has sent the browser back with for a token.
 * @param {Provider} provider
 * @param {URLSearchParams} answer
 */
export function finishSignIn(provider, answer) {
  /** @type {Pending | null} */
  const pending = parsed(sessionStorage.getItem(PENDING) ?? "null");
  sessionStorage.removeItem(PENDING);
  history.replaceState(null, "", `/${pending?.page ?? ""}`);
  if (pending?.state !== answer.get("state")) {
    throw new Error("This sign-in was not started in this tab. Please try again.");
  }
  const code = answer.get("code");
  if (!code) {
    throw new Error(
      `The sign-in was refused: ${answer.get("error_description") ?? answer.get("error") ?? "no reason given"}`,
    );
  }
  return grant(
    { tokenEndpoint: pending.tokenEndpoint, clientId: provider.client_id, dueAt: 0 },
    { grant_type: "authorization_code", code, redirect_uri: REDIRECT, code_verifier: pending.verifier },
  );
}

/** @param {Renewal} renewal */
export function renew(renewal) {
  return grant(renewal, { grant_type: "refresh_token", refresh_token: renewal.refreshToken ?? "" });
}

/**
 * @param {Renewal} before
 * @param {Record<string, string>} form
 * @returns {Promise<import("./session.js").Session>}
 */
async function grant(before, form) {
  const body = new URLSearchParams({ ...form, client_id: before.clientId });
  /** @type {{ access_token: string, refresh_token?: string, expires_in?: number }} */
  const tokens = parsed(await ask(before.tokenEndpoint, { method: "POST", body }));
  const dueAt = Date.now() + RENEWAL_SHARE * 1000 * (tokens.expires_in ?? 60);
  return {
    token: tokens.access_token,
    renewal: { ...before, refreshToken: tokens.refresh_token ?? before.refreshToken, dueAt },
  };
}

/**
 * @param {string} url
 * @param {RequestInit} [options]
 */
async function ask(url, options) {
  try {
    return await (await send(url, options)).text();
  } catch (cause) {
    throw new Error(`The sign-in provider fails at ${url}. Its client must be public, and allow ${REDIRECT}.`, {
      cause,
    });
  }
}

function random() {
  return base64Url(crypto.getRandomValues(new Uint8Array(32)));
}

/** @param {Uint8Array} bytes */
function base64Url(bytes) {
  return btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}
