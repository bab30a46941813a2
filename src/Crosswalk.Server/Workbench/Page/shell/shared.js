// What the page shares with the HTML report. That is one file, so its scripts are no modules, and their functions are global.
export const { element, drawValue, drawRecord, byId, yamlString, copyFrom } = globalThis;
export const { openRows, applyFilter, startFilter, tickedRows, startTicks, acceptLine } = globalThis;
