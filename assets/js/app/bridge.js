// What Streamlit sends along with each view's data. The views' own code comes once, by itself.

/** @param {Record<string, any>} given its data is a line of JSON, and then the bulk */
export default function (given) {
  const end = given.data.indexOf(10);
  const data = JSON.parse(new TextDecoder().decode(given.data.subarray(0, end)));
  const component = { ...given, data, bulk: given.data.subarray(end + 1) };
  const installed = new Promise((resolve) =>
    window.coverViews ? resolve() : addEventListener("coverviews", resolve),
  );
  // Calls can finish out of order, so note at once which is the newest.
  component.parentElement.coverNewest = component;
  installed.then(() => window.coverViews.mount(component));
  return () => installed.then(() => window.coverViews.unmount(component));
}
