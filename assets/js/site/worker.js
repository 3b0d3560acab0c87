// Runs Cover's Python. The first message says where its files are, and each later one is a call.

import { cacheFamily } from "./offline.js";
import { fetchPacked } from "./packed.js";

const START = `
import io, sys, zipfile
zipfile.ZipFile(io.BytesIO(code.to_bytes())).extractall("/site")
sys.path.append("/site")
from cover.publishing.worker import Worker
Worker`;

let python = null;

addEventListener("message", async ({ data }) => {
  try {
    if (python) answer(data);
    else python = await start(data);
    if (data.pyodide) postMessage({ isReady: true });
  } catch (error) {
    postMessage({ failure: String(error) });
  }
});

/** @param {{name: string, given: string, files: object[]}} call */
function answer({ name, given, files }) {
  const result = python.call(name, given, files);
  const bytes = result.toJs();
  result.destroy();
  postMessage({ bytes }, [bytes.buffer]);
}

/** @param {Record<string, any>} site its `python` from cover/publishing/site.py, and its `home` */
async function start({ home, pyodide: folder, lock, bundles, contents }) {
  const at = (path) => new URL(path, home).href;
  const wasm = fetch(at(`${folder}pyodide.asm.wasm`)).then((found) => asWasm(found, home));
  const standard = fetchPacked(at(bundles.standard)).then((bytes) => new Response(bytes));
  const early = { [at(`${folder}pyodide.asm.wasm`)]: wasm, [at(bundles.standard)]: standard };
  // Pyodide would ask for these late, and would wait for ever if one failed.
  const plainFetch = self.fetch;
  self.fetch = (address, options) => early[address] ?? plainFetch(address, options);
  const modules = ["pyodide.js", "pyodide.asm.js"].map((name) => import(at(folder + name)));
  const booting = Promise.all(modules).then(([loader, core]) =>
    loader.loadPyodide({
      indexURL: at(folder),
      packageBaseUrl: at(folder),
      lockFileContents: lock,
      stdLibURL: at(bundles.standard),
      createPyodideModule: core.default,
    }),
  );
  const fetched = [bundles.cover, contents].map((path) => fetchPacked(at(path)));
  const [pyodide, code, offered] = await Promise.all([booting, ...fetched, wasm, standard]);
  pyodide.globals.set("code", code);
  const bundleOf = (name) =>
    Object.hasOwn(bundles, name) ? fetchNow(at(bundles[name])) : undefined;
  return pyodide.runPython(START)(offered, bundleOf, (activity) => postMessage({ activity }));
}

/** Not every server knows its type. @param {Response} response @param {string} home */
async function asWasm(response, home) {
  if (!response.ok) throw new Error(`${response.status} for ${response.url}`);
  const binary = await response.blob();
  const typed = () => new Response(binary, { headers: { "Content-Type": "application/wasm" } });
  handOver(response.url, typed(), home).catch(() => null);
  return typed();
}

/**
 * It is too large for some browsers' own caches, and the service worker would fetch it again.
 * @param {string} address @param {Response} response @param {string} home
 */
async function handOver(address, response, home) {
  if (await caches.match(address)) return;
  const cache = await caches.open(cacheFamily(new URL(".", home).href));
  await cache.put(address, response);
}

/** An import cannot wait for a promise. @param {string} address @returns {Uint8Array} */
function fetchNow(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.responseType = "arraybuffer";
  request.send();
  if (request.status !== 200) throw new Error(`${request.status} for ${address}`);
  return new Uint8Array(request.response);
}
