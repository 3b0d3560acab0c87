// @ts-check
// A lesson's text names places in the picture beside it. This tells the picture which one is pointed at.

/** @typedef {(place: string | null) => void} Listener told a place like "edge3", or null for none */

/** @type {Set<Listener>} */
const listeners = new Set();

/** @param {Listener} listener @returns {() => void} a function that ends the listening */
export function onMention(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/**
 * Report each name inside `root` that is hovered over, focused or tapped.
 * @param {HTMLElement} root
 */
export function reportMentions(root) {
  /** @type {Element | null} */
  let lit = null;
  /** @param {EventTarget | null} target */
  const light = (target) => {
    const name = target instanceof Element ? target.closest("[data-place]") : null;
    if (name === lit) return;
    lit?.classList.remove("is-lit");
    name?.classList.add("is-lit");
    lit = name;
    for (const listener of listeners) listener(name?.getAttribute("data-place") ?? null);
  };
  for (const type of ["pointerover", "focusin"])
    root.addEventListener(type, ({ target }) => light(target));
  root.addEventListener("focusout", ({ target }) => target === lit && light(null));
  // A finger leaves as soon as it has tapped, so its place stays lit until the next tap.
  root.addEventListener(
    "pointerleave",
    ({ pointerType }) => pointerType === "touch" || light(null),
  );
}
