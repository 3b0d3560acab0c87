// Keys as their shortcuts name them, on any layout.

const BY_POSITION = { BracketLeft: "[", BracketRight: "]", Period: "." };
const OTHER_SCRIPT = /^(?!\p{Script=Latin})[\p{L}\p{M}]$/u;

/** In lower case. A letter of another script counts as what a US keyboard has there. @param {KeyboardEvent} event */
export function keyOf({ key, code }) {
  if (OTHER_SCRIPT.test(key)) return BY_POSITION[code] ?? code.replace(/^Key/, "").toLowerCase();
  return key.length === 1 ? key.toLowerCase() : key;
}

/** Whether it is a command for the browser. Option and AltGr also type signs, such as ]. @param {KeyboardEvent} event */
export function isCommand({ key, ctrlKey, metaKey, altKey }) {
  return metaKey || (altKey ? !/^[[\]]$/.test(key) : ctrlKey);
}
