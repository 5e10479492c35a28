import { secondsBetween } from "../ui/format.js";

/** @param {Api.Delivery} delivery */
export function isSettled(delivery) {
  return delivery.state === "done" || delivery.state === "parked";
}

/**
 * From its arrival to its end, or to now.
 * @param {Api.Delivery} delivery
 */
export function secondsTaken(delivery) {
  if (!isSettled(delivery)) {
    return secondsBetween(delivery.arrived_at);
  }
  return Math.max(
    ...delivery.steps.map(({ outcome }) =>
      secondsBetween(delivery.arrived_at, outcome?.ended_at ?? delivery.arrived_at),
    ),
  );
}

/**
 * What came of a step, or what it waits for, in a sentence.
 * @param {Api.Step} step
 */
export function account({ state, attempt, outcome }) {
  const result = outcome?.result;
  if (result?.type === "accepted") {
    return `Read and checked: ${result.pixels.toLocaleString("en-GB")} pixels.`;
  }
  if (result) {
    return "summary" in result ? result.summary : result.reason;
  }
  if (state === "running") {
    return `Try ${attempt?.number ?? 1}, ${Math.round(100 * (attempt?.progress ?? 0))} % done.`;
  }
  if (state === "blocked") {
    return "An earlier step is parked.";
  }
  return attempt?.error ?? (state === "queued" ? "Waiting for a worker." : "Waiting for an earlier step.");
}

/**
 * Each warning once, at the first step that gave it: products repeat those of their delivery.
 * @param {Api.Delivery} delivery
 * @param {Api.Step} step
 */
export function warningsOf(delivery, step) {
  const of = (/** @type {Api.Step} */ { outcome }) =>
    outcome && "warnings" in outcome.result ? outcome.result.warnings : [];
  const earlier = delivery.steps.slice(0, delivery.steps.indexOf(step)).flatMap(of);
  return of(step).filter((warning) => !earlier.includes(warning));
}
