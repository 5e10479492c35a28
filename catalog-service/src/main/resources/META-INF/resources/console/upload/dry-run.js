import { isSettled } from "../deliveries/progress.js";
import { post } from "../server/api.js";
import { action, linkButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";

/**
 * What a dry run has found, and the way on from it.
 * @param {Api.Delivery} dryRun
 */
export function dryRunVerdict(dryRun) {
  if (!isSettled(dryRun)) {
    return banner("", "Checking the delivery…", "Nothing is made until you say so.", null);
  }
  const planned = dryRun.steps.filter((step) => step.outcome?.result.type === "planned").map((step) => step.stage);
  if (dryRun.steps[0]?.state === "parked" || (dryRun.state === "parked" && planned.length === 0)) {
    return banner(
      "down",
      "This cannot be processed",
      "Mend what is named below, and upload it again.",
      linkButton("Upload again", "#/upload"),
    );
  }
  const process = async () => {
    /** @type {Api.Receipt} */
    const receipt = await post(`/api/v1/deliveries/${dryRun.id}/process`);
    location.hash = `#/deliveries/${receipt.id}`;
  };
  const sound = dryRun.state === "done" && planned.length > 0;
  return banner(
    sound ? "well" : "attention",
    sound ? "Ready to process" : "Read the steps below first",
    `This would make ${planned.length > 0 ? new Intl.ListFormat("en-GB").format(planned) : "no product by itself"}.`,
    action("Process it", process, { class: "primary", "data-key": dryRun.id }),
  );
}

/**
 * @param {string} verdict
 * @param {string} title
 * @param {string} text
 * @param {Node | null} next
 */
function banner(verdict, title, text, next) {
  const sign = verdict ? icon(verdict === "well" ? "check" : "warning") : h("span", { class: "spinner" });
  return h(
    "div",
    { class: `verdict ${verdict}` },
    sign,
    h("p", { role: "status" }, h("strong", {}, title), text),
    next,
  );
}
