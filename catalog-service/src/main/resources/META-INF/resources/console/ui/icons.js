const SVG = "http://www.w3.org/2000/svg";

/** Outlines on a square of 24. */
const PATHS = {
  pulse: "M3 12h4l3-7 4 14 3-7h4",
  box: "M4 7.5 12 3l8 4.5v9L12 21l-8-4.5zM4 7.5l8 4.5 8-4.5M12 12v9",
  search: "M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0zM15.5 15.5 21 21",
  map: "M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14",
  upload: "M12 16V4M7 9l5-5 5 5M4 15v5h16v-5",
  download: "M12 4v12M7 11l5 5 5-5M4 20h16",
  chart: "M4 4v16h16M7 16l12-10M9 11h.01M14 14h.01M14 6h.01",
  tree: "M12 3l-5 7h3l-5 7h14l-5-7h3zM12 17v4",
  check: "M5 12.5l5 5L19 7",
  warning: "M12 4 2.5 20h19zM12 10v4M12 17h.01",
  close: "M6 6l12 12M18 6 6 18",
};

/** @typedef {keyof typeof PATHS} Name */

/** @param {Name} name */
export function icon(name) {
  const picture = document.createElementNS(SVG, "svg");
  picture.setAttribute("viewBox", "0 0 24 24");
  picture.setAttribute("class", "icon");
  picture.setAttribute("aria-hidden", "true");
  picture.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", PATHS[name]);
  return picture;
}
