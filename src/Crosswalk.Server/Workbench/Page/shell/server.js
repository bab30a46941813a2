// Calls the routes under /workbench.
import { Problem } from "./notice.js";
import { askForToken, tokenHeaders } from "./token.js";

export const Gone = 410;

const Unauthorized = 401;
const NoAnswer = "Crosswalk does not answer. Check that its window is still open, or start it again. Your edits are kept.";

/**
 * @param {string} path
 * @param {RequestInit} [request]
 * @returns {Promise<Response>}
 */
export async function call(path, request = {}) {
  const answer = await fetch(`workbench/${path}`, { ...request, headers: tokenHeaders() }).catch(failure => {
    throw request.signal?.aborted ? failure : new Problem(NoAnswer);
  });
  if (answer.status === Unauthorized) {
    await askForToken();
    return call(path, request);
  }

  if (!answer.ok) {
    const { detail, mistakes, html } = await answer.json().catch(() => ({}));
    throw new Problem(detail ?? `The server answered with the status ${answer.status}.`, answer.status, mistakes, html);
  }

  return answer;
}

/**
 * @param {string} path
 * @param {RequestInit} [request]
 */
export async function callForJson(path, request) {
  return (await call(path, request)).json();
}

/**
 * Frees an upload or a job. If this fails, the server drops it by itself later.
 * @param {string} path
 */
export function discard(path) {
  call(path, { method: "DELETE" }).catch(() => {});
}
