// The site's own files are gzipped. An answer is a line of JSON, and then its bulk.

/** @typedef {{head: Record<string, any>, bulk?: Uint8Array}} Answer */

/** @param {string | URL} address @returns {Promise<Uint8Array>} */
export async function fetchPacked(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${response.status} for ${address}`);
  const unpacked = response.body.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(unpacked).arrayBuffer());
}

/** @param {Uint8Array} bytes @returns {Answer} */
export function answerIn(bytes) {
  const end = bytes.indexOf(10);
  const head = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  return { head, bulk: bytes.subarray(end + 1) };
}
