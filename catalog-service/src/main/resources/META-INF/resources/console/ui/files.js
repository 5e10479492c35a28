// Files need the token too, so neither a plain link nor a plain image can fetch them.
import { blob } from "../server/api.js";
import { action } from "./controls.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";

const DOWNLOAD_START_MS = 60_000;

/**
 * A picture that is fetched when it comes into view.
 * @param {string} path
 * @param {string} description
 */
export function picture(path, description) {
  const image = h("img", { alt: "", class: "picture", "data-key": path });
  const watcher = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) {
      watcher.disconnect();
      blob(path).then(
        (content) => {
          image.onload = () => URL.revokeObjectURL(image.src);
          image.src = URL.createObjectURL(content);
          image.alt = description;
        },
        () => (image.alt = `${description} could not be loaded`),
      );
    }
  });
  watcher.observe(image);
  return image;
}

/**
 * @param {string} path
 * @param {string} description
 */
export function figure(path, description) {
  return h("figure", {}, picture(path, description), h("figcaption", { class: "faint small" }, description));
}

/**
 * @param {string} label
 * @param {string} path
 */
export function download(label, path) {
  const name = decodeURIComponent(path.slice(path.lastIndexOf("/") + 1));
  return action([icon("download"), label], async () => save(await blob(path), name), {
    class: "quiet",
    "data-key": path,
  });
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function save(content, name) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
}
