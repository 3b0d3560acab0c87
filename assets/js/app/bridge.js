// The only code that Streamlit sends inline. It loads the rest once, from the app's own server.

/** @param {Record<string, any>} given its data is a line of JSON, and then the bulk */
export default function (given) {
  const end = given.data.indexOf(10);
  const data = JSON.parse(new TextDecoder().decode(given.data.subarray(0, end)));
  const component = { ...given, data, bulk: given.data.subarray(end + 1) };
  // Imports can finish out of order, so note at once which call is the newest.
  component.parentElement.coverNewest = component;
  const address = new URL(`${data.folders.assets}/js/app/mount.js`, location.href);
  const loading = import(address.href);
  loading.then(({ mount }) => mount(component));
  return () => loading.then(({ unmount }) => unmount(component));
}
