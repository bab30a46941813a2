// Takes in what the server has drawn. This is the only place where markup is parsed, and the server has encoded all text in it.
import { titleOf } from "../compare/options.js";
import { button } from "./drawing.js";
import { byId, element } from "./shared.js";
import { goTo } from "./steps.js";

const form = byId("option-form", HTMLFormElement);

// The page's content policy lets markup be parsed only through a named policy. No other script has this one.
const rules = { createHTML: (/** @type {string} */ html) => `<!doctype html><body>${html}` };
const policy = window.trustedTypes?.createPolicy("server-html", rules) ?? rules;

/** @param {HTMLElement} control */
function showControl(control) {
  goTo("compare");
  control.closest("details")?.setAttribute("open", "");
  control.focus();
}

/**
 * Null for an option that the page does not have.
 * @param {string} name
 */
function placeOf(name) {
  if (name === "mapping") {
    return { title: "your overlay", show: () => goTo("rules") };
  }

  const control = form.querySelector(`[name="${CSS.escape(name)}"]`);
  return control instanceof HTMLElement ? { title: titleOf(name), show: () => showControl(control) } : null;
}

/**
 * Each option that a message names becomes a way to its place in the page. A row's small print only names it, as the row has a remedy.
 * @param {string} html
 */
export function fromServer(html) {
  const { body } = new DOMParser().parseFromString(policy.createHTML(html), "text/html");
  for (const option of body.querySelectorAll("kbd[data-option]")) {
    const place = placeOf(option.getAttribute("data-option") ?? "");
    if (place) {
      const isSmallPrint = option.closest("small");
      option.replaceWith(isSmallPrint ? element("i", "", place.title) : button(place.title, place.show, { className: "plain inline" }));
    }
  }

  // The styles cut long values short.
  body.querySelectorAll("bdi").forEach(value => (value.title = value.textContent));
  return [...body.childNodes];
}

/**
 * Screen readers repeat a status whenever it is set, so the same words are not set twice.
 * @param {HTMLElement} status
 * @param {string} html
 */
export function sayInHtml(status, html) {
  if (status.dataset.html !== html) {
    status.dataset.html = html;
    status.replaceChildren(...fromServer(html));
  }
}
