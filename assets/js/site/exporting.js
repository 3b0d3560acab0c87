// The dialog that exports and shares the step on screen.

import { button, html, svgImage } from "../common/dom.js";
import { download } from "../workspace/download.js";
import { field, message, openDialog, selection } from "./forms.js";

// As cover/exports/painted.py enlarges them, within what a canvas can hold.
const [SLIDE_ZOOM, FIGURE_ZOOM, LONGEST_SIDE, MOST_PIXELS] = [1.5, 2.4, 16_000, 16_000_000];

const NOT_PAINTED =
  "The browser could not paint the PNG, which needs blob: images to be allowed. Take the SVG.";

export class Exporting {
  #purpose = html("p", { class: "cover-muted" });
  #outcome = html("div");
  #preview = html("div", { class: "cover-preview", "data-testid": "preview" });

  /**
   * @param {import("./python.js").Python} python @param {Record<string, any>} choices
   * @param {{request: object, moment: Record<string, any>}} subject
   */
  constructor(python, choices, subject) {
    const onchange = () => this.#make();
    const formats = Object.entries(choices.exports).map(([key, { name }]) => [
      key,
      `${name} (.${key})`,
    ]);
    const contents = Object.entries(choices.contents).map(([key, [title]]) => [key, title]);
    const format = selection("Format", formats, { onchange });
    const content = selection("Content", contents, { onchange });
    Object.assign(this, { python, choices, subject, format, content });
    const link = html("div");
    const boxes = html(
      "div",
      { class: "cover-fields" },
      field("Format", format),
      field("Content", content),
    );
    const file = html("div", { class: "cover-stack" }, boxes, this.#purpose, this.#outcome);
    openDialog(
      "Export or share",
      () => python.cancel("link", "export"),
      html("h3", {}, `Link to step ${subject.moment.step}`),
      link,
      html("h3", {}, "File"),
      html("div", { class: "cover-halves" }, file, this.#preview),
    );
    python
      .call("link", { ...subject, address: location.href }, "Making the link")
      .then(({ head }) =>
        link.replaceChildren(
          head.link ? linkRow(head.link) : "",
          message(head.fault ?? head.remark),
        ),
      );
    this.#make();
  }

  async #make() {
    const extension = this.format.value;
    const { purpose, hasFigure } = this.choices.exports[extension];
    const content = hasFigure ? this.content.value : "slide";
    this.content.parentElement.hidden = !hasFigure;
    this.#purpose.textContent = this.choices.contents[content][1] || purpose;
    this.#outcome.replaceChildren();
    const given = { ...this.subject, extension, content };
    const { head, bulk } = await this.python.call("export", given, "Exporting");
    const save = async () => {
      const zoom = content === "slide" ? SLIDE_ZOOM : FIGURE_ZOOM;
      const file =
        extension === "png"
          ? await painted(bulk, zoom).catch(() => null)
          : new Blob([bulk], { type: head.type });
      if (file) download(file, head.name);
      else this.#outcome.replaceChildren(message(NOT_PAINTED, true));
    };
    this.#outcome.replaceChildren(
      message(head.fault, true) ||
        button(`Download .${extension}`, save, { class: "cover-primary" }),
    );
    this.#preview.replaceChildren(head.fault ? "" : preview(head));
  }
}

/** @param {string} link */
function linkRow(link) {
  const box = html("input", { type: "text", readonly: "", "aria-label": "Link", value: link });
  const copy = button("Copy", async () => {
    box.select();
    // A frame, or a page without HTTPS, may have no clipboard. The older command often works there.
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    copy.textContent = isCopied || document.execCommand("copy") ? "Copied" : "Press Ctrl+C or ⌘C";
  });
  return html("div", { class: "cover-link" }, box, copy);
}

/** @param {{picture: string, text: string}} offer */
function preview({ picture, text }) {
  if (!picture) return html("pre", {}, text || "This picture is too large to preview.");
  return svgImage(picture, { alt: "Preview" });
}

/** @param {Uint8Array} svg @param {number} zoom @returns {Promise<Blob>} a PNG */
async function painted(svg, zoom) {
  const image = html("img", {
    src: URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })),
  });
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(
    zoom,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / width / height),
  );
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}
