// What the page remembers through a reload, and how its parts hear of a change.
import { tell } from "./notice.js";

/** @typedef {{ name: string, text: string, places?: string[], isAwaited?: boolean }} OverlayFile */
/** @typedef {{ title: string, numbers: number[], isPartial: boolean, query?: string, place?: string, reason?: string }} Trail */
/** @typedef {{ id: string, rules: string }} KeptJob A job, with the fingerprint of the rules that it was given. */
/** @typedef {"options" | "files" | "shown-file" | "upload" | "record" | "preview" | "inspection" | "run" | "step"} Topic */

const Key = "crosswalk-workbench-1";
const changes = new EventTarget();

/**
 * The user's work. It outlasts the tab, and all tabs share it.
 * @type {{ options: Record<string, string[]>, files: OverlayFile[] }}
 */
export const edits = { options: {}, files: [], ...read("localStorage") };

/**
 * Where this tab is.
 * @type {{ upload: Upload | null, number: number, trail: Trail | null, fileName: string, inspection: KeptJob | null, run: KeptJob | null }}
 */
export const session = { upload: null, number: 1, trail: null, fileName: "", inspection: null, run: null, ...read("sessionStorage") };

/** @param {"localStorage" | "sessionStorage"} storage */
function read(storage) {
  try {
    return JSON.parse(window[storage].getItem(Key) ?? "{}");
  } catch {
    return {};
  }
}

/** @param {Topic} topic */
function save(topic) {
  try {
    sessionStorage.setItem(Key, JSON.stringify(session));
    if (topic === "options" || topic === "files") {
      localStorage.setItem(Key, JSON.stringify(edits));
    }
  } catch {
    tell("The browser will not store your edits, so a reload would lose them. Download your overlay before you leave.");
  }
}

/** @param {Topic} topic */
export function announce(topic) {
  save(topic);
  changes.dispatchEvent(new Event(topic));
}

/**
 * @param {Topic[]} topics
 * @param {() => unknown} listener
 */
export function on(topics, listener) {
  topics.forEach(topic => changes.addEventListener(topic, () => listener()));
}

// Otherwise an older tab would write over the edits of a newer one.
window.addEventListener("storage", ({ key, storageArea }) => {
  if (key === Key && storageArea === localStorage) {
    Object.assign(edits, read("localStorage"));
    changes.dispatchEvent(new Event("options"));
    changes.dispatchEvent(new Event("files"));
  }
});
