import { parkedActions } from "../operations/parking.js";
import { h } from "../ui/dom.js";
import { capitalised, counted, duration, moment, secondsBetween } from "../ui/format.js";
import { badge, warnings } from "../ui/layout.js";
import { account, secondsTaken, warningsOf } from "./progress.js";

/**
 * Each step on a common axis of time, with what came of it.
 * @param {Api.Delivery} delivery
 * @param {Api.Parked[]} parked
 */
export function timeline(delivery, parked) {
  return h(
    "ol",
    { class: "timeline" },
    delivery.steps.map((step) => {
      const result = step.outcome?.result;
      const work = parked.find((each) => each.stage === step.stage);
      return h(
        "li",
        { "aria-label": capitalised(step.stage) },
        h("strong", {}, capitalised(step.stage)),
        result?.type === "planned" ? badge("done", "Planned") : badge(step.state),
        span(delivery, step),
        h(
          "div",
          { class: "stack" },
          h("p", { class: step.state === "parked" ? "note bad" : "faint" }, account(step)),
          result?.type === "planned" && h("p", { class: "small" }, `Layers: ${result.layers.join(", ")}`),
          result?.type === "made" &&
            result.reused &&
            h("p", { class: "small" }, "It existed already, so nothing was computed."),
          warnings(warningsOf(delivery, step)),
          work && parkedActions(work),
        ),
      );
    }),
  );
}

/**
 * @param {Api.Delivery} delivery
 * @param {Api.Step} step
 */
function span(delivery, { state, attempt, outcome }) {
  const run = outcome ?? attempt;
  if (!run) {
    return [h("div", { class: "axis" }), h("span")];
  }
  const total = Math.max(secondsTaken(delivery), 1e-3);
  const start = (100 * secondsBetween(delivery.arrived_at, run.started_at)) / total;
  const seconds = secondsBetween(run.started_at, outcome?.ended_at);
  const title = `Started ${moment(run.started_at)} on ${run.worker}; ${counted(outcome?.attempts ?? attempt?.number ?? 1, "try", "tries")}`;
  return [
    h(
      "div",
      { class: "axis", title },
      h("i", { class: state, style: `left: ${Math.min(99, start)}%; width: ${(100 * seconds) / total}%` }),
    ),
    h("span", { class: "faint small" }, duration(seconds)),
  ];
}
