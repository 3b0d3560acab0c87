// A picture drawn in Python for both themes. As an image, its text cannot become markup.

import { html, svgImage } from "../common/dom.js";

/** @param {Record<string, any>} component @returns {import("./view.js").View} */
export function pictureView({ parentElement }) {
  const holder = html("div");
  let shown = "";
  parentElement.append(holder);
  return {
    update({ data }, theme) {
      if (shown === data.pictures[theme]) return;
      shown = data.pictures[theme];
      const about = { class: "cover-still", "data-testid": "picture", alt: data.description };
      holder.replaceChildren(svgImage(shown, about));
    },
    destroy: () => holder.remove(),
  };
}
