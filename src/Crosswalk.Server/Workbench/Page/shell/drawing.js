// Small pieces that several steps draw. Text enters the page only as text nodes.

export const DialectTitles = { unimarc: "UNIMARC", marc21: "MARC 21" };

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Partial<HTMLElementTagNameMap[Name]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Name]}
 */
export function make(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} [properties]
 */
export function button(label, onclick, properties = {}) {
  return make("button", { type: "button", onclick, ...properties }, label);
}

/** @param {number} number */
export function figure(number) {
  return number.toLocaleString("en");
}

/**
 * @param {number} number
 * @param {string} noun
 */
export function counted(number, noun) {
  return `${figure(number)} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * @param {HTMLElement} holder Has a bar, and a place for words.
 * @param {number} read
 * @param {number} total
 */
export function showProgress(holder, read, total) {
  holder.hidden = false;
  Object.assign(holder.getElementsByTagName("progress")[0], { max: total, value: read });
  holder.getElementsByTagName("span")[0].textContent = `${figure(read)} of ${counted(total, "record")}`;
}

/**
 * Screen readers repeat a status whenever it is set, so the same words are not set twice.
 * @param {HTMLElement} status
 * @param {string} text
 */
export function say(status, text) {
  if (status.textContent !== text) {
    status.textContent = text;
  }
}

/**
 * @param {HTMLElement} form A form, or the dialog that holds one.
 * @param {() => unknown} handle
 */
export function onSubmit(form, handle) {
  form.addEventListener("submit", event => {
    event.preventDefault();
    handle();
  });
}
