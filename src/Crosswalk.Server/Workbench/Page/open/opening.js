// Sends the server a file that is dropped, chosen, pasted, or one of the samples.
import { openOverlayFiles } from "../rules/overlay-tabs.js";
import { isYaml } from "../rules/overlay.js";
import { figure, onSubmit } from "../shell/drawing.js";
import { Problem, tell } from "../shell/notice.js";
import { call, callForJson, discard } from "../shell/server.js";
import { byId } from "../shell/shared.js";
import { announce, session } from "../shell/state.js";
import { currentStep, goTo } from "../shell/steps.js";

const Megabyte = 1024 * 1024;
const chooser = byId("file", HTMLInputElement);
const sending = byId("sending", HTMLElement);

let mostMegabytes = 0;
let transfer = new AbortController();

/** @param {File} file */
async function open(file) {
  if (file.size > mostMegabytes * Megabyte) {
    throw new Problem(`${file.name} is over the limit of ${figure(mostMegabytes)} MB. Split it, or start the server with --max-size.`);
  }

  tell("");
  goTo("open");
  transfer.abort();
  const own = (transfer = new AbortController());
  sending.hidden = false;
  try {
    const query = new URLSearchParams({ name: file.name });
    const upload = await callForJson(`uploads?${query}`, { method: "POST", body: file, signal: own.signal });
    if (session.upload) {
      discard(`uploads/${session.upload.id}`);
    }

    Object.assign(session, { upload, number: 1, trail: null, fileName: "" });
    announce("upload");
    byId("inspection-title", HTMLElement).focus();
  } finally {
    sending.hidden = own === transfer;
  }
}

/** @param {string} name */
async function openSample(name) {
  await open(new File([await (await call(`page/${name}`)).blob()], name));
}

/** @param {File[]} files */
async function openDropped(files) {
  const isForOverlay = (/** @type {File} */ file) => isYaml(file.name) || /\.csv$/i.test(file.name);
  const hasYaml = files.some(file => isYaml(file.name));
  const overlay = hasYaml || currentStep() === "rules" ? files.filter(isForOverlay) : [];
  const records = files.filter(file => !overlay.includes(file));
  if (records.length > 1) {
    throw new Problem("Drop one file of records at a time. To convert several together, put them in a zip file.");
  }

  await openOverlayFiles(overlay);
  if (records.length > 0) {
    await open(records[0]);
  } else if (session.upload) {
    goTo("rules");
  } else {
    tell("Your overlay is open. Now open the records to use it on.");
  }
}

/** @param {DragEvent} event */
function onDrag(event) {
  if (!event.dataTransfer?.types.includes("Files")) {
    return;
  }

  event.preventDefault();
  document.body.classList.toggle("dragging", event.type === "dragover");
  if (event.type === "drop" && event.dataTransfer.files.length > 0) {
    openDropped([...event.dataTransfer.files]);
  }
}

/** @param {Setup} setup */
export function startOpening(setup) {
  mostMegabytes = setup.mostMegabytes;
  byId("size-limit", HTMLElement).textContent = `Up to ${figure(mostMegabytes)} MB.`;
  byId("choose", HTMLElement).addEventListener("click", () => chooser.click());
  byId("stop-sending", HTMLElement).addEventListener("click", () => transfer.abort());
  chooser.addEventListener("change", () => {
    [...(chooser.files ?? [])].forEach(open);
    chooser.value = "";
  });
  for (const sample of byId("samples", HTMLElement).getElementsByTagName("button")) {
    sample.addEventListener("click", () => openSample(sample.dataset.sample ?? ""));
  }

  // Without a last line break, the record would be reported as cut off.
  onSubmit(byId("paste", HTMLElement), () => open(new File([byId("pasted", HTMLTextAreaElement).value, "\n"], "pasted.txt")));
  document.addEventListener("dragover", onDrag);
  document.addEventListener("dragleave", onDrag);
  document.addEventListener("drop", onDrag);
}
