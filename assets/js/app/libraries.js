/** @type {Map<string, Promise<void>>} */
const loading = new Map();

/** Add a script or a style sheet to the page, once. @param {string} address */
export function load(address) {
  if (!loading.has(address)) {
    const isStyle = address.endsWith(".css");
    const tag = document.createElement(isStyle ? "link" : "script");
    Object.assign(tag, isStyle ? { rel: "stylesheet", href: address } : { src: address });
    loading.set(address, new Promise((onload, onerror) => Object.assign(tag, { onload, onerror })));
    document.head.append(tag);
  }
  return loading.get(address);
}
