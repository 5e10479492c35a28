const LOCALE = "en-GB";
const NO_VALUE = "–";

/** @type {Record<string, string>} */
const UNITS = { 1: "", degree: "°", "m2 m-2": "m²/m²" };

/** @param {string} text */
export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * @param {number} value
 * @param {number} [digits] significant ones; a whole number keeps all of its own
 */
export function number(value, digits = 3) {
  const size = Math.abs(value);
  const text =
    size > 0 && size < 1e-4
      ? value.toExponential(digits - 1)
      : value.toLocaleString(
          LOCALE,
          size >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits },
        );
  return text.replace("-", "−");
}

/**
 * A value with its error and unit. Both end at the error's second digit.
 * @param {number} value
 * @param {number | undefined} sigma
 * @param {string} unitName
 */
export function measured(value, sigma, unitName) {
  const symbol = unit(unitName);
  const suffix = symbol === "" || symbol === "°" ? symbol : `\u00a0${symbol}`;
  if (!sigma) {
    return number(value) + suffix;
  }
  const decimals = Math.min(6, Math.max(0, 1 - Math.floor(Math.log10(sigma))));
  return `${value.toFixed(decimals).replace("-", "−")} ± ${sigma.toFixed(decimals)}${suffix}`;
}

/** @param {string} name */
export function unit(name) {
  return UNITS[name] ?? name;
}

/**
 * Rounded down, so that 100 % means all.
 * @param {number | undefined} value
 */
export function percent(value) {
  return value === undefined ? NO_VALUE : `${Math.floor(value * 10) / 10}\u00a0%`;
}

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export function counted(count, one, many = `${one}s`) {
  return `${count.toLocaleString(LOCALE)} ${count === 1 ? one : many}`;
}

/** @param {number | undefined} seconds */
export function duration(seconds) {
  if (seconds === undefined) {
    return NO_VALUE;
  }
  if (seconds < 60) {
    return `${seconds.toFixed(seconds < 10 ? 1 : 0)}\u00a0s`;
  }
  if (seconds < 3600) {
    return `${number(seconds / 60, 2)}\u00a0min`;
  }
  return seconds < 48 * 3600 ? `${number(seconds / 3600, 2)}\u00a0h` : `${Math.round(seconds / 86400)}\u00a0days`;
}

/**
 * @param {string} start
 * @param {string} [end] the default is now
 */
export function secondsBetween(start, end) {
  return Math.max(0, ((end ? Date.parse(end) : Date.now()) - Date.parse(start)) / 1000);
}

/** @param {string} time */
export function ago(time) {
  const seconds = secondsBetween(time);
  return seconds < 60 ? "just now" : `${duration(seconds - (seconds % 60))} ago`;
}

/** @param {string} time */
export function day(time) {
  return new Date(time).toLocaleDateString(LOCALE, { dateStyle: "medium", timeZone: "UTC" });
}

/** @param {string} time */
export function clock(time) {
  return new Date(time).toLocaleTimeString(LOCALE, { timeStyle: "short", timeZone: "UTC" });
}

/** @param {string} time */
export function moment(time) {
  return `${day(time)}, ${clock(time)} UTC`;
}

/** @param {number} count */
export function bytes(count) {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, count)) / 3));
  return `${number(count / 1000 ** power)}\u00a0${["B", "kB", "MB", "GB", "TB"][power] ?? ""}`;
}
