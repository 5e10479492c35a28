import { authorization, expire } from "../session/session.js";
import { parsed, Refusal, refusalOf, send } from "./http.js";

/**
 * A request in the user's name.
 * @param {string} path
 * @param {RequestInit} [options]
 */
export async function request(path, options = {}) {
  const headers = new Headers(options.headers);
  const credential = await authorization();
  if (credential) {
    headers.set("Authorization", credential);
  }
  try {
    return await send(path, { ...options, headers });
  } catch (error) {
    if (error instanceof Refusal && error.status === 401) {
      expire();
    }
    throw error;
  }
}

/**
 * @template [T=unknown]
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<T>}
 */
export async function json(path, options) {
  return parsed(await (await request(path, options)).text());
}

/**
 * @template [T=unknown]
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<T>}
 */
export function post(path, body = {}) {
  return json(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
}

/**
 * @param {string} path
 * @param {RequestInit} [options]
 */
export async function blob(path, options) {
  return (await request(path, options)).blob();
}

/**
 * Sends a file. Unlike fetch, XMLHttpRequest tells how far it has come.
 * @param {string} path
 * @param {File} file
 * @param {(bytes: number) => void} onProgress
 * @returns {Promise<void>}
 */
export async function put(path, file, onProgress) {
  const transfer = new XMLHttpRequest();
  transfer.open("PUT", path);
  transfer.setRequestHeader("Authorization", await authorization());
  transfer.setRequestHeader("Content-Type", "application/octet-stream");
  transfer.upload.onprogress = (event) => onProgress(event.loaded);
  await new Promise((resolve) => {
    transfer.onloadend = resolve;
    transfer.send(file);
  });
  if (transfer.status < 200 || transfer.status >= 300) {
    throw refusalOf(transfer.status, transfer.responseText);
  }
}

/**
 * A relative file name as part of a path.
 * @param {string} name
 */
export function escapePath(name) {
  return name.split("/").map(encodeURIComponent).join("/");
}
