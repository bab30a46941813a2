// A code table in CSV, as cells. Title rows, the user's own columns and the separator stay as they are.

const NeedsProtection = /#|^'*[=+\-@]/;

/**
 * @param {string} text
 * @param {string} separator
 */
function readRows(text, separator) {
  const cell = new RegExp(`(?:"((?:[^"]|"")*)"|([^${separator}\\n]*))(${separator}|\\n|$)`, "g");
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, bare, end] of text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n").replace(/\n+$/, "").matchAll(cell)) {
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? bare);
    if (end === "") {
      break;
    }

    if (end === "\n") {
      rows.push([]);
    }
  }

  return rows;
}

/**
 * @param {string[]} row
 * @param {string} name
 */
function columnIn(row, name) {
  return row.findIndex(cell => cell.toLowerCase().replace(/\s/g, "") === name);
}

export class CodeSheet {
  /**
   * @param {string[][]} rows
   * @param {number} header The index of the row that names the columns.
   * @param {string} separator
   */
  constructor(rows, header, separator) {
    this.rows = rows;
    this.header = header;
    this.separator = separator;
  }

  /**
   * Null if the text lacks the columns of a code table.
   * @param {string} text
   */
  static read(text) {
    for (const separator of [",", ";", "\t"]) {
      const rows = readRows(text, separator);
      const header = rows.findIndex(row => columnIn(row, "unimarc") >= 0 && columnIn(row, "marc21") >= 0);
      if (header >= 0) {
        return new CodeSheet(rows, header, separator);
      }
    }

    return null;
  }

  /** The rows below the header that are not empty. */
  get entries() {
    return this.rows.slice(this.header + 1).filter(row => row.some(Boolean));
  }

  /**
   * An apostrophe keeps a spreadsheet from taking a code for a formula, and is no part of the code.
   * @param {string[]} row
   * @param {string} column
   */
  get(row, column) {
    const cell = row[columnIn(this.rows[this.header], column)] ?? "";
    return cell.startsWith("'") && NeedsProtection.test(cell.slice(1)) ? cell.slice(1) : cell;
  }

  /**
   * @param {string[]} row
   * @param {string} column Nothing is set if the table lacks it.
   * @param {string} value
   */
  set(row, column, value) {
    const index = columnIn(this.rows[this.header], column);
    if (index >= 0) {
      row[index] = value !== "#" && NeedsProtection.test(value) ? `'${value}` : value;
    }
  }

  toString() {
    const quoted = (/** @type {string} */ cell = "") => (/[",;\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    return this.rows.map(row => Array.from(row, cell => quoted(cell)).join(this.separator) + "\n").join("");
  }
}
