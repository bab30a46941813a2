// Shows one of the five steps. The address names it, so Back and a reload work.
import { counted } from "./drawing.js";
import { byId, element } from "./shared.js";
import { announce, on, session } from "./state.js";

/** @typedef {"open" | "compare" | "rules" | "run" | "download"} Step */

const links = [...byId("steps", HTMLElement).getElementsByTagName("a")];
const stepOf = (/** @type {{ hash: string }} */ address) => address.hash.slice("#/".length);

export function currentStep() {
  const isKnown = links.some(link => link.hash === location.hash);
  return isKnown && session.upload ? stepOf(location) : "open";
}

function show() {
  const step = currentStep();
  document.body.dataset.step = step;
  for (const part of document.querySelectorAll("[data-steps]")) {
    part.toggleAttribute("hidden", !part.getAttribute("data-steps")?.split(" ").includes(step));
  }

  for (const link of links) {
    link.ariaCurrent = stepOf(link) === step ? "step" : null;
    link.ariaDisabled = String(!session.upload && stepOf(link) !== "open");
    if (link.ariaCurrent) {
      document.title = `${link.textContent} · Crosswalk workbench`;
    }
  }

  announce("step");
}

function showAndFocus() {
  show();
  [...document.getElementsByTagName("h2")].find(heading => heading.offsetParent)?.focus();
}

function showFile() {
  const upload = session.upload;
  const parts = upload ? [element("bdi", "", upload.name), element("span", "", counted(upload.records, "record"))] : [];
  byId("open-file", HTMLElement).replaceChildren(...parts);
  if (!upload) {
    history.replaceState(null, "", "#/open");
  }

  show();
}

/** @param {Step} step */
export function goTo(step) {
  if (step !== currentStep()) {
    history.pushState(null, "", `#/${step}`);
    showAndFocus();
  }
}

export function startSteps() {
  for (const link of links) {
    link.addEventListener("click", event => link.ariaDisabled === "true" && event.preventDefault());
  }

  window.addEventListener("hashchange", showAndFocus);
  on(["upload"], showFile);
  showFile();
}
