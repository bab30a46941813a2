// The files of the user's overlay: rules in YAML, and tables in CSV.
import { announce, edits, session } from "../shell/state.js";

/** @typedef {import("../shell/state.js").OverlayFile} OverlayFile */

const Advice = "# Type your own rules here, insert a recipe,\n# or click a field and extend its rule.\n";
const NewFiles = {
  bibliographic: { stem: "local", text: `${Advice}version: 1\n` },
  authority: { stem: "authorities", text: `${Advice}version: 1\nkind: authority\n` },
};

/** @param {string} name */
export function isYaml(name) {
  return /\.ya?ml$/i.test(name);
}

/**
 * The rules of a file apply to one kind of record. A table has no kind.
 * @param {OverlayFile} file
 */
export function kindOf(file) {
  if (!isYaml(file.name)) {
    return null;
  }

  return /^kind:\s*["']?authority/m.test(file.text) ? "authority" : "bibliographic";
}

/** @param {OverlayFile} file */
export function isUntouched(file) {
  return file.text.trim() === "" || Object.values(NewFiles).some(({ text }) => text === file.text);
}

export function filesInUse() {
  return edits.files.filter(file => !isUntouched(file));
}

/** @param {string | null} name */
export function fileNamed(name) {
  return edits.files.find(file => file.name === name);
}

export function shownFile() {
  return fileNamed(session.fileName);
}

/**
 * Excel needs the byte-order mark to read a table as UTF-8.
 * @param {OverlayFile} file
 */
export function bytesOf(file) {
  return new Blob([isYaml(file.name) ? "" : "\ufeff", file.text]);
}

/**
 * Adds the file, or changes the one that has its name.
 * @param {OverlayFile} file
 */
export function putFile(file) {
  const old = fileNamed(file.name);
  if (old) {
    Object.assign(old, file);
  } else {
    edits.files.push(file);
  }

  announce("files");
}

/** @param {string} name */
export function showFile(name) {
  session.fileName = name;
  announce("shown-file");
}

/**
 * The file in which rules for this kind of record go. It is made if there is none.
 * @param {RecordKind} kind
 * @returns {OverlayFile}
 */
export function fileFor(kind) {
  const found = [shownFile(), ...edits.files].find(file => file && kindOf(file) === kind);
  if (found) {
    return found;
  }

  const { stem, text } = NewFiles[kind];
  let name = `${stem}.yaml`;
  for (let number = 2; fileNamed(name); number++) {
    name = `${stem}-${number}.yaml`;
  }

  const file = { name, text };
  putFile(file);
  return file;
}
