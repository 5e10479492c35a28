import { h } from "../ui/dom.js";
import { counted, duration, moment, number, percent } from "../ui/format.js";

/**
 * The four headline figures.
 * @param {Api.Status} status
 */
export function figures({ timeliness, completeness, backlog, throughput }) {
  const pixels = throughput.reduce((sum, part) => sum + part.pixels, 0);
  return h(
    "div",
    { class: "figures" },
    tile(
      "Timeliness",
      [percent(timeliness.on_time_percent), h("small", {}, `within ${duration(timeliness.target_seconds)}`)],
      timeliness.median_seconds === undefined
        ? "Nothing done in this period"
        : `Median ${duration(timeliness.median_seconds)}, 95th percentile ${duration(timeliness.p95_seconds)}`,
    ),
    tile(
      "Completeness",
      [percent(completeness.percent), h("small", {}, "with all products")],
      completeness.percent === undefined
        ? "Nothing ended in this period"
        : `${completeness.done} done, ${completeness.parked} parked`,
    ),
    tile(
      "Backlog",
      [backlog.open, h("small", {}, "under way")],
      backlog.open === 0 ? "Nothing is waiting" : `The oldest arrived ${duration(backlog.oldest_seconds)} ago`,
    ),
    tile(
      "Throughput",
      [completeness.done, h("small", {}, "done"), bars(throughput)],
      `${number(pixels / 1e6)} megapixels`,
    ),
  );
}

/**
 * @param {string} title
 * @param {import("../ui/dom.js").Content} value
 * @param {string} detail
 */
function tile(title, value, detail) {
  return h(
    "section",
    { class: "card tile", "aria-label": title },
    h("h2", {}, title),
    h("div", { class: "value" }, value),
    h("p", { class: "faint small" }, detail),
  );
}

/** @param {Api.Status["throughput"]} parts */
function bars(parts) {
  const most = Math.max(1, ...parts.map((part) => part.done + part.parked));
  return h(
    "div",
    { class: "bars", role: "img", "aria-label": `Deliveries over the period: at most ${most} in one part of it` },
    parts.map((part) =>
      h(
        "span",
        {
          title: `From ${moment(part.start)}: ${counted(part.done, "delivery", "deliveries")} done, ${part.parked} parked`,
        },
        h("i", { class: "parked", style: `height: ${(100 * part.parked) / most}%` }),
        h("i", { style: `height: ${(100 * part.done) / most}%` }),
      ),
    ),
  );
}
