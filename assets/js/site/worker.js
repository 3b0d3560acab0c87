// Runs Cover's Python. The first message says where its files are, and each later one is a call.

import {
  FileFault,
  fetchFile,
  fetchPacked,
  fetchPackedNow,
  scriptFault,
  WASM,
} from "./fetching.js";
import { cacheFamily } from "./offline.js";

const START = `
import io, sys, zipfile
zipfile.ZipFile(io.BytesIO(code.to_bytes())).extractall("/site")
sys.path.append("/site")
from cover.publishing.worker import Worker
Worker`;

const NO_WASM =
  "WebAssembly is forbidden here. If a Content-Security-Policy does that, its script-src needs 'wasm-unsafe-eval'.";

let python = null;
/** Python wraps what an import throws, so a file's fault is noted on its way. @type {FileFault | null} */
let importFault = null;

addEventListener("unhandledrejection", ({ reason }) => python || report(reason));

addEventListener("message", async ({ data }) => {
  try {
    if (python) answer(data);
    else python = await start(data);
    if (data.pyodide) postMessage({ isReady: true });
  } catch (error) {
    report(importFault ?? error);
  }
});

/** @param {unknown} error */
function report(error) {
  console.warn(error);
  const lastLine = String(error).trim().split("\n").at(-1).slice(0, 200);
  postMessage({ failure: error instanceof FileFault ? error.message : `It said “${lastLine}”.` });
}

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
  try {
    new WebAssembly.Module(new Uint8Array([...WASM, 1, 0, 0, 0]));
  } catch {
    throw new FileFault(NO_WASM);
  }
  const wasm = fetchWasm(at(`${folder}pyodide.asm.wasm`), home);
  const standard = fetchPacked(at(bundles.standard)).then((bytes) => new Response(bytes));
  const early = { [at(`${folder}pyodide.asm.wasm`)]: wasm, [at(bundles.standard)]: standard };
  // Pyodide would ask for these late, and would wait for ever if one failed.
  const plainFetch = self.fetch;
  self.fetch = (address, options) => early[address] ?? plainFetch(address, options);
  const modules = ["pyodide.js", "pyodide.asm.js"].map((name) =>
    import(at(folder + name)).catch(async () => {
      throw await scriptFault(at(folder + name));
    }),
  );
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

/** Not every server knows its type. @param {string} address @param {string} home */
async function fetchWasm(address, home) {
  const binary = new Blob([await fetchFile(address, WASM)]);
  const typed = () => new Response(binary, { headers: { "Content-Type": "application/wasm" } });
  handOver(address, typed(), home).catch(() => null);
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

/** @param {string} address @returns {Uint8Array} */
function fetchNow(address) {
  try {
    return fetchPackedNow(address);
  } catch (fault) {
    importFault = fault;
    throw fault;
  }
}
