/** A request that the server has refused, or not answered (status 0). */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message for people
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @type {Record<number, string>} */
const EXPLANATIONS = {
  0: "The server does not answer. Check that SylvaSAR is running.",
  401: "The server does not accept your sign-in.",
  403: "Your account lacks the role for this. Ask an operator.",
};

/**
 * @param {number} status
 * @param {string} body a problem document, or anything else
 */
export function refusalOf(status, body) {
  /** @type {{ detail?: string }} */
  const problem = body.startsWith("{") ? parsed(body) : {};
  return new Refusal(status, problem.detail ?? EXPLANATIONS[status] ?? `The server answered with status ${status}.`);
}

/**
 * Like fetch, but anything other than success is a Refusal.
 * @param {string} url
 * @param {RequestInit} [options]
 */
export async function send(url, options = {}) {
  const response = await fetch(url, options).catch((/** @type {unknown} */ error) => {
    throw options.signal?.aborted ? error : refusalOf(0, "");
  });
  if (!response.ok) {
    throw refusalOf(response.status, await response.text());
  }
  return response;
}

/**
 * The one place where JSON is trusted to have the type that its caller states.
 * @template [T=unknown]
 * @param {string} text
 * @returns {T}
 */
export function parsed(text) {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-return
  return JSON.parse(text);
}

/**
 * A path with its query; empty and missing values are left out.
 * @param {string} path
 * @param {Record<string, string | number | boolean | undefined>} values
 */
export function withQuery(path, values) {
  const given = Object.entries(values).filter(([, value]) => value !== undefined && value !== "");
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${path}?${query}` : path;
}
