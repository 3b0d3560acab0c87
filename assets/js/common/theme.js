/** @typedef {Record<string, any>} Theme the colours of one theme in assets/looks.json */

/**
 * Hand a theme's colours to the style sheets, as --cover-ink and so on.
 * @param {HTMLElement} root @param {Theme} theme
 */
export function applyTheme(root, theme) {
  for (const [name, colour] of Object.entries(theme)) {
    if (typeof colour === "string") root.style.setProperty(`--cover-${name}`, colour);
  }
}

/** @param {Theme} theme @param {number | null} demand */
export function demandColour(theme, demand) {
  return demand === null ? theme.paid : theme.demands[demand % theme.demands.length];
}

const stillness = matchMedia("(prefers-reduced-motion: reduce)");

export function prefersStillness() {
  return stillness.matches;
}
