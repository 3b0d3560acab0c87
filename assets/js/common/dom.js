// Building elements. Text only ever enters as text nodes, never as markup.

/** @typedef {Node | string | null | false | undefined} Child */

/**
 * @template {Element} T
 * @param {T} element
 * @param {Record<string, any>} attributes listeners start with "on"; null and false are left out
 * @param {Child[]} children
 * @returns {T}
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) element.setAttribute(name, value);
  }
  element.append(...children.filter(Boolean));
  return element;
}

/** @param {string} tag @param {Record<string, any>} attributes @param {Child[]} children */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Record<string, any>} attributes @param {Child[]} children */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} text @param {() => void} action @param {Record<string, any>} attributes */
export function button(text, action, attributes = {}) {
  return html("button", { type: "button", onclick: () => action(), ...attributes }, text);
}

/**
 * Disable a button without dropping the keyboard's focus, as `disabled` would.
 * @param {Element} element @param {boolean} enabled
 */
export function enable(element, enabled) {
  element.setAttribute("aria-disabled", String(!enabled));
}

/** @param {Event} event */
export function isTyping(event) {
  return event.target instanceof HTMLInputElement && event.target.type === "text";
}

/** Keep names like a–b on one line. @param {string} text @returns {(Node | string)[]} */
export function unbroken(text) {
  const pieces = text.split(/(\S{1,20}–\S{1,20})/);
  return pieces.map((piece, at) => (at % 2 ? html("span", { class: "cover-word" }, piece) : piece));
}
