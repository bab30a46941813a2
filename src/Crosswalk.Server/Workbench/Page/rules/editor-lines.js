// Draws the lines beneath the editor's text area, which wrap exactly as its own do.
import { element } from "../shell/shared.js";

const Token = /("(?:[^"\\]|\\.)*"|(?<!\w)'[^']*')|((?<=^|\s)#.*)|((?<=^[\s-]*|[{,]\s*)[a-z][\w-]*(?=:(?:\s|$)))|(\$\w|<->|->|<-)/g;
const Classes = ["quoted", "comment", "key", "address"];

/** @param {string} text */
function coloured(text) {
  const parts = [];
  let end = 0;
  for (const token of text.matchAll(Token)) {
    const className = Classes[token.slice(1).findIndex(Boolean)];
    parts.push(text.slice(end, token.index), element("span", className, token[0]));
    end = token.index + token[0].length;
  }

  return [...parts, text.slice(end)];
}

/**
 * Only the lines that differ are drawn again, as this happens at every key.
 * @param {HTMLElement} holder
 * @param {string} text
 * @param {Mistake[]} mistakes
 */
export function drawLines(holder, text, mistakes) {
  const texts = text.split("\n");
  const lines = [...holder.children];
  const faulty = mistakes.map(({ line = 0 }) => Math.min(line, texts.length) - 1);
  lines.slice(texts.length).forEach(line => line.remove());
  texts.forEach((own, i) => {
    const line = lines[i] ?? holder.appendChild(element("div", ""));
    if (line.textContent !== own) {
      line.replaceChildren(...coloured(own));
    }

    line.classList.toggle("faulty", faulty.includes(i));
  });
}
