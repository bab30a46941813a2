// Lists the files of the overlay, and opens, downloads and removes them.
import { currentKind, preview } from "../compare/preview.js";
import { button } from "../shell/drawing.js";
import { saveBlob } from "../shell/saving.js";
import { byId } from "../shell/shared.js";
import { announce, edits, on, session } from "../shell/state.js";
import { bytesOf, fileFor, fileNamed, isUntouched, isYaml, kindOf, putFile, showFile, shownFile } from "./overlay.js";

const tabs = byId("tabs", HTMLElement);
const chooser = byId("overlay-files", HTMLInputElement);

/**
 * Spreadsheets also save as UTF-16, or in the code page of Windows.
 * @param {File} file
 */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[`${bytes.subarray(0, 2)}`] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** @param {File[]} files */
export async function openOverlayFiles(files) {
  for (const file of files) {
    const text = (await textOf(file)).replace(/\r\n?/g, "\n");
    const old = fileNamed(file.name);
    if (!old || isUntouched(old) || old.text === text || confirm(`Replace the ${file.name} that is open with this one?`)) {
      edits.files = edits.files.filter(other => !isYaml(file.name) || !isUntouched(other));
      session.fileName = file.name;
      putFile({ name: file.name, text });
    }
  }
}

function removeShown() {
  const file = shownFile();
  if (file && (isUntouched(file) || confirm(`Remove ${file.name} from your overlay? Download it first if you may need it again.`))) {
    edits.files = edits.files.filter(other => other !== file);
    announce("files");
  }
}

function describeKind() {
  const file = shownFile();
  const kind = file && kindOf(file);
  if (!kind) {
    return "";
  }

  return kind === currentKind() ? `For ${kind} records` : `For ${kind} records, so not for the one shown`;
}

function draw() {
  const hadFocus = tabs.contains(document.activeElement);
  tabs.replaceChildren(...edits.files.map(({ name }) => button(name, () => showFile(name), {
    ariaPressed: String(name === session.fileName),
    className: preview.mistakes.some(mistake => mistake.file === name) ? "faulty" : "",
  })));
  byId("file-kind", HTMLElement).textContent = describeKind();
  if (hadFocus) {
    tabs.getElementsByTagName("button")[edits.files.findIndex(file => file === shownFile())]?.focus();
  }
}

// Which file to show depends on the kind of record, which the first preview tells.
function showSomeFile() {
  if (!shownFile() && preview.place.startsWith(`${session.upload?.id} `)) {
    showFile(fileFor(currentKind()).name);
  }
}

export function startOverlayTabs() {
  byId("add-files", HTMLElement).addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", async () => {
    await openOverlayFiles([...(chooser.files ?? [])]);
    chooser.value = "";
  });
  byId("remove-file", HTMLElement).addEventListener("click", removeShown);
  byId("save-file", HTMLElement).addEventListener("click", () => {
    const file = shownFile();
    if (file) {
      saveBlob(bytesOf(file), file.name);
    }
  });
  on(["files", "preview"], showSomeFile);
  on(["files", "shown-file", "preview"], draw);
}
