// The only code that Streamlit sends inline. It loads the rest once, from the app's own server.

/** @param {Record<string, any>} component */
export default function (component) {
  const address = new URL(`${component.data.folders.assets}/js/app/mount.js`, location.href);
  const loading = import(address.href);
  loading.then(({ mount }) => mount(component));
  return () => loading.then(({ unmount }) => unmount(component));
}
