// Browser storage can be switched off or full, and then any use of it throws.

/** @typedef {"localStorage" | "sessionStorage"} Store */

/** @param {Store} store @param {string} key @returns {any} */
export function recall(store, key) {
  return attempt(() => JSON.parse(window[store].getItem(key)), null);
}

/** @param {Store} store @param {string} key @param {unknown} value @returns {boolean} whether it is stored */
export function remember(store, key, value) {
  return attempt(() => window[store].setItem(key, JSON.stringify(value)) ?? true, false);
}

/** @param {Store} store @param {string} key */
export function forget(store, key) {
  attempt(() => window[store].removeItem(key), null);
}

/** @param {Store} store @returns {string[]} */
export function keysIn(store) {
  return attempt(() => Object.keys(window[store]), []);
}

/** A value of this site alone, though others on the same host share the storage. */
export class SiteValue {
  /** @param {Store} store @param {string} name */
  constructor(store, name) {
    Object.assign(this, { store, name, key: `${name} ${location.pathname.replace(/[^/]*$/, "")}` });
  }

  /** Until it has one, that which earlier releases kept for the whole host. @returns {any} */
  recall() {
    return recall(this.store, this.key) ?? recall(this.store, this.name);
  }

  /** @param {unknown} value @returns {boolean} whether it is stored */
  remember(value) {
    return remember(this.store, this.key, value);
  }
}

/** @template T @param {() => T} action @param {T} otherwise @returns {T} */
function attempt(action, otherwise) {
  try {
    return action();
  } catch {
    return otherwise;
  }
}
