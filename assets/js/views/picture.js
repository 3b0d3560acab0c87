// A picture drawn in Python for both themes. As an image, its text cannot become markup.

import { html } from "../common/dom.js";

/** @param {Record<string, any>} component @returns {import("./view.js").View} */
export function pictureView({ parentElement }) {
  const image = html("img", { class: "cover-still", "data-testid": "picture" });
  parentElement.append(image);
  return {
    update({ data }, theme) {
      image.alt = data.description;
      image.src = `data:image/svg+xml,${encodeURIComponent(data.pictures[theme])}`;
    },
    destroy: () => image.remove(),
  };
}
