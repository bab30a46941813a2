// The form of options. The server lists those of the convert command, so the two cannot drift apart.
import { make } from "../shell/drawing.js";
import { byId, element } from "../shell/shared.js";
import { announce, edits, on } from "../shell/state.js";

const First = ["to", "profile"];
const AboutFiles = ["output-format", "output-encoding", "normalize", "kind", "from", "input-encoding"];

// A file's format is settled when it is opened.
const NotOffered = ["input-format"];

/** @type {Record<string, string>} */
const Titles = {
  "to": "Convert to",
  "from": "Read the records as",
  "profile": "Profiles",
  "kind": "Kind of record",
  "non-sort": "Non-sort words",
  "one-way": "One way only",
  "drop-unmapped": "Drop unmapped fields",
  "normalize": "Unicode form",
  "unimarc": "UNIMARC",
  "marc21": "MARC 21",
};

/** @type {Record<string, string>} */
const Descriptions = {
  "profile": "Each adds the rules for one system's local practice.",
  "output-format": "Default: the format of the file that you opened.",
};

const form = byId("option-form", HTMLFormElement);

/** @param {string} name */
export function titleOf(name) {
  return Titles[name] ?? name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
}

/** @param {OptionInfo} option */
function valuesOf(option) {
  return edits.options[option.name] ?? option.defaults;
}

/**
 * @param {OptionInfo} option
 * @param {string[]} values
 */
function set(option, values) {
  if (`${values}` === `${option.defaults}`) {
    delete edits.options[option.name];
  } else {
    edits.options[option.name] = option.isFlag && values.length === 0 ? ["false"] : values;
  }

  announce("options");
}

/**
 * Profiles are laid over each other in the order in which they are ticked.
 * @param {OptionInfo} option
 * @param {string} value
 * @param {string} label
 */
function drawTick(option, value, label) {
  const tick = make("input", { type: "checkbox", name: option.name, value });
  const others = () => valuesOf(option).filter(other => other !== value && other !== "false");
  const show = () => (tick.checked = valuesOf(option).includes(value));
  tick.addEventListener("change", () => set(option, tick.checked ? [...others(), value] : others()));
  on(["options"], show);
  show();
  return element("label", "tick", tick, label);
}

/** @param {OptionInfo} option */
function drawBox(option) {
  const choices = option.choices.map(choice => new Option(option.choices.includes("marc21") ? titleOf(choice) : choice, choice));
  const box = choices.length > 0
    ? make("select", { name: option.name }, new Option("Default", ""), ...choices)
    : make("input", { name: option.name, type: "text", autocomplete: "off", spellcheck: false });
  const show = () => {
    const value = valuesOf(option)[0] ?? "";
    if (box.value.trim() !== value) {
      box.value = value;
    }
  };
  box.addEventListener("input", () => set(option, [box.value.trim()].filter(Boolean)));
  on(["options"], show);
  show();
  return element("label", "box", titleOf(option.name), box);
}

/** @param {OptionInfo} option */
function drawOption(option) {
  const help = make("small", { id: `about-${option.name}` }, Descriptions[option.name] ?? option.description);
  if (option.isRepeatable) {
    const ticks = option.choices.map(choice => drawTick(option, choice, choice));
    return element("fieldset", "option", element("legend", "", titleOf(option.name)), ...ticks, help);
  }

  const label = option.isFlag ? drawTick(option, "true", titleOf(option.name)) : drawBox(option);
  label.firstElementChild?.setAttribute("aria-describedby", help.id);
  return element("div", "option", label, help);
}

/** @param {Setup} setup */
export function startOptions({ options, mappings }) {
  const named = (/** @type {string[]} */ names) => names.flatMap(name => options.filter(option => option.name === name)).map(drawOption);
  const others = options.filter(option => ![...First, ...AboutFiles, ...NotOffered].includes(option.name));
  const serverNote = mappings.length > 0 ? element("p", "facts", `The server adds its own rules from ${mappings.join(", ")}.`) : "";
  const aboutFiles = element("details", "", element("summary", "", "Formats and character sets"), ...named(AboutFiles));
  form.replaceChildren(...named(First), serverNote, aboutFiles, ...others.map(drawOption));
  form.addEventListener("submit", event => event.preventDefault());
}
