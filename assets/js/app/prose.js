// A lesson's paragraphs, with terms that explain themselves.

import { html } from "../common/dom.js";
import { Glossary } from "../common/glossary.js";
import { applyTheme } from "../common/theme.js";

/** @param {Record<string, any>} component @returns {import("./mount.js").View} */
export function create({ data, parentElement }) {
  const root = html("div", { class: "cover cover-prose", "data-testid": "lesson-text" });
  const glossary = new Glossary(data.glossary, root);
  const seen = new Set();
  root.append(
    html("h2", {}, data.title),
    ...data.paragraphs.map((text) => html("p", {}, ...glossary.marked(text, seen))),
  );
  parentElement.append(root);
  return {
    update: (_, theme) => applyTheme(root, data.themes[theme]),
    destroy: () => root.remove(),
  };
}
