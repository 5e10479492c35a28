import { escapePath, post, put } from "../server/api.js";
import { withQuery } from "../server/http.js";
import { fileButton } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { bytes, counted } from "../ui/format.js";
import { icon } from "../ui/icons.js";
import { toast } from "../ui/states.js";
import { chosen, dropped, sizeOf } from "./parcel.js";

/** @import { Parcel } from "./parcel.js" */

/** A place to choose or drop files, which then sends them. */
export class Sender {
  /** @type {Parcel | undefined} */
  parcel;

  /**
   * Kept, so that a refused setting does not cost a second upload.
   * @type {string | undefined}
   */
  #uploaded;

  #summary = h("p", { role: "status" });
  #progress = h("progress", { hidden: true, "aria-label": "Upload" });

  /** @param {string} invitation */
  constructor(invitation) {
    const take = (/** @type {File[]} */ files) => this.#take(chosen(files));
    this.#summary.append(h("strong", {}, invitation));
    this.element = h(
      "div",
      { class: "drop" },
      icon("upload"),
      this.#summary,
      h(
        "div",
        { class: "row" },
        fileButton("Choose files", { multiple: true }, take),
        fileButton("Choose a folder", { webkitdirectory: true }, take),
      ),
      this.#progress,
    );
    this.element.addEventListener("dragover", (event) => event.preventDefault());
    this.element.addEventListener("drop", (event) => {
      event.preventDefault();
      if (event.dataTransfer) {
        dropped(event.dataTransfer).then((parcel) => this.#take(parcel), toast);
      }
    });
  }

  /**
   * Uploads the files and submits them. Gives the id of the work.
   * @param {string} route
   * @param {{ name?: string, entry?: string, goal: string, settings?: Record<string, string> }} wishes
   */
  async send(route, wishes) {
    const { parcel } = this;
    if (!parcel) {
      throw new Error("Choose the files first.");
    }
    const upload = (this.#uploaded ??= await this.#upload(parcel));
    /** @type {Api.Receipt} */
    const receipt = await post(route, { upload, entry: parcel.entry, ...wishes, name: wishes.name || parcel.name });
    return receipt.id;
  }

  /** @param {Parcel} parcel */
  #take(parcel) {
    if (parcel.files.size > 0) {
      this.parcel = parcel;
      this.#uploaded = undefined;
      this.element.classList.add("filled");
      fill(
        this.#summary,
        h("strong", {}, parcel.name),
        ` · ${counted(parcel.files.size, "file")}, ${bytes(sizeOf(parcel))}`,
      );
    }
  }

  /** @param {Parcel} parcel */
  async #upload(parcel) {
    const total = sizeOf(parcel);
    /** @type {Api.Receipt} */
    const upload = await post(withQuery("/api/v1/uploads", { files: parcel.files.size, bytes: total }));
    const stay = (/** @type {Event} */ event) => event.preventDefault();
    addEventListener("beforeunload", stay);
    Object.assign(this.#progress, { hidden: false, max: Math.max(1, total), value: 0 });
    try {
      for (const [name, file] of parcel.files) {
        const before = this.#progress.value;
        await put(upload.href + escapePath(name), file, (sent) => (this.#progress.value = before + sent));
      }
      return upload.id;
    } finally {
      removeEventListener("beforeunload", stay);
      this.#progress.hidden = true;
    }
  }
}
