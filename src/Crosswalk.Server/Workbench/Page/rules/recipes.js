// Offers the recipes of the manual, and inserts the one that is chosen.
import { onSubmit } from "../shell/drawing.js";
import { call } from "../shell/server.js";
import { byId, element } from "../shell/shared.js";
import { fileNamed, putFile } from "./overlay.js";
import { insertYaml } from "./rule-starts.js";

/** @typedef {{ title: string, about: string, blocks: Record<string, string | undefined> }} Recipe The blocks are by language. */

const dialog = byId("recipes", HTMLDialogElement);
const list = byId("recipe-list", HTMLSelectElement);

/** @type {Recipe[]} */
let recipes = [];

/** @param {string} section */
function readRecipe(section) {
  const [title, ...rest] = section.split("```")[0].split("\n");
  const blocks = [...section.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, text]) => [language, text]);
  return { title, about: rest.join(" ").replace(/\[([^\]]+)\]\([^)]+\)/g, "$1").trim(), blocks: Object.fromEntries(blocks) };
}

function showChosen() {
  const { title, about, blocks } = recipes[list.selectedIndex];
  const words = about.split("`").map((piece, i) => (i % 2 === 0 ? piece : element("code", "", piece)));
  const texts = [blocks.csv, blocks.yaml].flatMap(text => (text ? [element("pre", "", text)] : []));
  const example = blocks.text ? [element("h4", "", "What it does"), element("pre", "", blocks.text)] : [];
  byId("recipe", HTMLElement).replaceChildren(element("h3", "", title), element("p", "", ...words), ...texts, ...example);
}

async function open() {
  if (recipes.length === 0) {
    const manual = (await (await call("page/recipes.md")).text()).replaceAll("\r", "");
    recipes = manual.split(/^## /m).slice(1).map(readRecipe).filter(recipe => recipe.blocks.yaml);
    list.replaceChildren(...recipes.map(recipe => new Option(recipe.title)));
    list.selectedIndex = 0;
  }

  showChosen();
  dialog.showModal();
}

function insert() {
  const { yaml = "", csv } = recipes[list.selectedIndex].blocks;
  const table = /[\w-]+\.csv/.exec(yaml)?.[0];
  dialog.close();
  if (csv && table && !fileNamed(table)) {
    putFile({ name: table, text: csv });
  }

  insertYaml(yaml);
}

export function startRecipes() {
  byId("show-recipes", HTMLElement).addEventListener("click", open);
  list.addEventListener("change", showChosen);
  list.addEventListener("dblclick", insert);
  list.addEventListener("keydown", event => {
    if (event.key === "Enter") {
      event.preventDefault();
      insert();
    }
  });
  onSubmit(dialog, insert);
}
