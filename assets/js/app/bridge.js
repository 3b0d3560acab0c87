// The only code that Streamlit sends inline. It loads the rest once, from the app's own server.

/** @param {Record<string, any>} component */
export default function (component) {
  // Imports can finish out of order, so note at once which call is the newest.
  component.parentElement.coverNewest = component;
  const address = new URL(`${component.data.folders.assets}/js/app/mount.js`, location.href);
  const loading = import(address.href);
  loading.then(({ mount }) => mount(component));
  return () => loading.then(({ unmount }) => unmount(component));
}
