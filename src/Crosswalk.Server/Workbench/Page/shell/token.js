// The secret that a server for other computers asks for. It is kept until the tab is closed.
import { byId } from "./shared.js";

const Key = "crosswalk-token";
const dialog = byId("token-dialog", HTMLDialogElement);
const box = byId("token", HTMLInputElement);

/** @returns {Record<string, string>} */
export function tokenHeaders() {
  try {
    const token = sessionStorage.getItem(Key);
    return token ? { Authorization: `Bearer ${token}` } : {};
  } catch {
    return {};
  }
}

export async function askForToken() {
  const opening = tokenHeaders().Authorization ? "That was not the token. " : "";
  byId("token-note", HTMLElement).textContent = `${opening}Whoever started the server has it in a file.`;
  box.value = "";
  dialog.showModal();
  await new Promise(resolve => dialog.addEventListener("close", resolve, { once: true }));
  sessionStorage.setItem(Key, box.value.trim());
}
