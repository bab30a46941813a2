// Hands files to the browser to save.
import { make } from "./drawing.js";
import { call } from "./server.js";
import { tokenHeaders } from "./token.js";

const MillisecondsToBeginSaving = 60_000;

/**
 * @param {Blob} blob
 * @param {string} name
 */
export function saveBlob(blob, name) {
  const href = URL.createObjectURL(new Blob([blob], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), MillisecondsToBeginSaving);
}

/**
 * A link lets the browser write a large file straight to disk, but it cannot carry a token.
 * @param {string} path
 * @param {string} name
 */
export async function saveFromServer(path, name) {
  const answer = await call(path);
  if (tokenHeaders().Authorization) {
    saveBlob(await answer.blob(), name);
    return;
  }

  await answer.body?.cancel();
  make("a", { href: `workbench/${path}`, download: name }).click();
}
