// Asks the server about the open file, with the user's options and overlay.
import { bytesOf, filesInUse } from "../rules/overlay.js";
import { asProblem, Problem } from "./notice.js";
import { callForJson, Gone } from "./server.js";
import { announce, edits, session } from "./state.js";

/** @typedef {{ subject?: string, withoutOverlay?: boolean }} Asking */

// An option with no value sets the server's default aside.
function optionQuery() {
  const entries = Object.entries(edits.options).sort();
  return new URLSearchParams(entries.flatMap(([name, values]) => (values.length > 0 ? values : [""]).map(value => [name, value])));
}

/** Changes whenever a conversion might. */
export function rulesFingerprint() {
  const text = JSON.stringify([`${optionQuery()}`, filesInUse().map(file => [file.name, file.text])]);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }

  return `${text.length}:${hash}`;
}

/** @param {OptionInfo[]} known A kept option that this server does not have would spoil every request. */
export function forgetUnknownOptions(known) {
  edits.options = Object.fromEntries(Object.entries(edits.options).filter(([name]) => known.some(option => option.name === name)));
}

/**
 * @param {string} route
 * @param {Asking} [asking]
 */
export async function ask(route, { subject, withoutOverlay } = {}) {
  const upload = session.upload;
  const query = optionQuery();
  if (subject) {
    query.set("for", subject);
  }

  const files = withoutOverlay ? [] : filesInUse();
  const form = new FormData();
  files.forEach(file => form.append("mapping", bytesOf(file), file.name));
  try {
    return await callForJson(`uploads/${upload?.id}/${route}?${query}`, { method: "POST", body: files.length > 0 ? form : null });
  } catch (failure) {
    if (asProblem(failure).status !== Gone || !upload || upload !== session.upload) {
      throw failure;
    }

    Object.assign(session, { upload: null, trail: null });
    announce("upload");
    throw new Problem(`The server no longer has ${upload.name}. Open it again. Your options and your overlay are kept.`, Gone);
  }
}
