// Has the server add entries to a file of the overlay.
import { asProblem, Problem } from "../shell/notice.js";
import { callForJson } from "../shell/server.js";
import { fileFor } from "./overlay.js";

/**
 * Returns the file for this kind of record as it would be with the entries. The file itself is not changed.
 * @param {RecordKind} kind
 * @param {string} yaml
 * @returns {Promise<import("../shell/state.js").OverlayFile>}
 */
export async function merged(kind, yaml) {
  const { name, text } = fileFor(kind);
  const body = new FormData();
  body.append("mapping", new Blob([text]), name);
  body.append("mapping", new Blob([yaml]), "addition.yaml");
  const answer = await callForJson("merge", { method: "POST", body }).catch(failure => {
    throw new Problem(`Nothing was added to your overlay. ${asProblem(failure).message}`);
  });

  // What was typed meanwhile must not be lost.
  const now = fileFor(kind);
  return now.name === name && now.text === text ? { name, text: answer.text } : merged(kind, yaml);
}
