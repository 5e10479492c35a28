import { json } from "../server/api.js";
import { h } from "../ui/dom.js";
import { download, figure } from "../ui/files.js";
import { capitalised, counted, measured, number } from "../ui/format.js";
import { badge, card, facts, heading, page, warnings } from "../ui/layout.js";
import { loaded } from "../ui/region.js";
import { empty } from "../ui/states.js";

/** @type {Record<string, string>} */
const PLOTS = {
  "scatter.png": "Estimated against measured biomass",
  "residuals.png": "Errors of the estimates",
};

/** @param {import("../shell/routes.js").Visit} visit */
export function modelsView({ query }) {
  const render = async () => {
    /** @type {{ models: Api.Model[] }} */
    const { models } = await json("/api/v1/models");
    const sorted = models.toSorted((first, second) => Number(first.built_in) - Number(second.built_in));
    const wanted = query.get("model");
    const shown = wanted ? sorted.find((each) => each.reference === wanted) : sorted[0];
    const missing = h("div", { class: "card" }, empty("chart", "There is no such model", "Choose one from the list."));
    return h("div", { class: "master" }, list(sorted, shown), shown ? describe(shown) : missing);
  };
  return page(
    heading("Models", "What turns radar and height into biomass, and how well each one does."),
    loaded(render),
  );
}

/**
 * @param {Api.Model[]} models
 * @param {Api.Model | undefined} shown
 */
function list(models, shown) {
  return h(
    "nav",
    { class: "card choices", "aria-label": "Models" },
    models.map((entry) =>
      h(
        "a",
        { href: `#/models?model=${encodeURIComponent(entry.reference)}`, "aria-current": entry === shown && "true" },
        h("strong", { class: "name" }, entry.name),
        entry.built_in ? badge("kind", "Built in") : badge("done", `Version ${entry.version}`),
        h("small", { class: "faint name" }, capitalised(entry.model.calibration.place)),
      ),
    ),
  );
}

/** @param {Api.Model} entry */
function describe({ reference, files, model }) {
  const path = `/api/v1/models/${encodeURIComponent(reference)}`;
  const plots = files.filter((name) => name.endsWith(".png")).toReversed();
  const { calibration, residual, training } = model;
  const scatter = [
    residual.absolute_t_per_ha > 0 && `${number(residual.absolute_t_per_ha)} t/ha`,
    residual.relative > 0 && `${number(100 * residual.relative)} % of the estimate`,
  ];
  return card(
    reference,
    h(
      "div",
      { class: "row" },
      files.filter((name) => !plots.includes(name)).map((name) => download(name, `${path}/${name}`)),
    ),
    training?.scores?.by_plot && scores(training.plots, training.scores.by_plot),
    warnings(training?.notes ?? []),
    h(
      "div",
      { class: "plots" },
      plots.map((name) => figure(`${path}/${name}`, PLOTS[name] ?? name)),
    ),
    facts([
      ["Formula", h("code", {}, model.formula)],
      ["Coefficients", coefficients(model)],
      ["Reads", model.terms.join(", ")],
      ["Holds for", capitalised(calibration.place)],
      ["Band", [calibration.band, calibration.radiometry].filter(Boolean).join(", ")],
      ["Scatter", scatter.filter(Boolean).join(" and ")],
      ["Saturates above", calibration.saturation_t_per_ha ? `${number(calibration.saturation_t_per_ha)} t/ha` : ""],
      ["Use it with", h("code", {}, `biomass.model=${reference}`)],
    ]),
    plots.length === 0 &&
      empty("chart", "No validation plots", [
        "This model was not trained here. Fit one to your own field plots with ",
        h("code", {}, "sylva train"),
        ", and its plots appear on this page.",
      ]),
  );
}

/** @param {Api.Model["model"]} model */
function coefficients({ coefficients: values, covariance }) {
  return Object.entries(values).map(([name, value]) => {
    const sigma = Math.sqrt(covariance[name]?.[name] ?? 0);
    return h("div", {}, `${name} = ${sigma ? measured(value, sigma, "1") : number(value, 5)}`);
  });
}

/**
 * @param {number} plots
 * @param {Api.Scores} scores of plots that the fit has not seen
 */
function scores(plots, { rmse, relative_rmse_percent, bias, r_squared }) {
  const figures = [
    ["RMSE", `${number(rmse)} t/ha`],
    ["Relative RMSE", `${number(relative_rmse_percent)} %`],
    ["Bias", `${number(bias, 2)} t/ha`],
    ["R²", r_squared === undefined ? "–" : number(r_squared, 2)],
  ];
  return [
    h("p", { class: "faint" }, `Cross-validated on ${counted(plots, "plot")}.`),
    h(
      "div",
      { class: "scores" },
      figures.map(([title, value]) => h("div", {}, h("small", { class: "faint" }, title), h("strong", {}, value))),
    ),
  ];
}
