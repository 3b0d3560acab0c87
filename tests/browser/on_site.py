"""Shared by the tests of a published site."""

import time

# A worker of the test's own, which is sent each call in turn.
CALL_ALL = """async (calls) => {
  const { python } = JSON.parse(document.getElementById("cover-data").textContent);
  const worker = new Worker(python.worker, { type: "module" });
  const send = (message) => new Promise((resolve) => {
    worker.onmessage = ({ data }) => data.activity || resolve(data);
    worker.postMessage(message);
  });
  await send({ ...python, home: location.href });
  const answers = [];
  for (const [name, given, file] of calls) {
    const files = file && [{ field: "files", name: file[0], data: new Uint8Array(file[1]).buffer }];
    const { bytes, failure } = await send({ name, given: JSON.stringify(given), files });
    answers.push(failure ?? new TextDecoder().decode(bytes));
  }
  worker.terminate();
  return answers;
}"""


def wait_until_kept(page):
    page.wait_for_function("navigator.serviceWorker.controller", polling=100, timeout=60_000)


def wait_until(page, condition, argument=None):
    """Poll an async function. Playwright's `wait_for_function` takes any promise for true."""
    deadline = time.monotonic() + 30
    while not page.evaluate(condition, argument):
        assert time.monotonic() < deadline, f"This never became true: {condition}"
        page.wait_for_timeout(50)
