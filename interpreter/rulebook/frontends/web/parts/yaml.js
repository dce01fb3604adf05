// Rule files, shown with line numbers and a little colour.

import { get } from "../api.js";
import { h } from "../dom.js";

const TOKEN = /("[^"]*"|(?:^|\s)#.*$|(?<=^\s*(?:- )?|[{,] ?)[\w.-]+(?=:(?: |$)))/;

export const linesOf = async (file) => (await get("page/rule-file", { file })).text.trimEnd().split("\n");

const indentOf = (line) => line.search(/\S/);

/** The entry that starts on a line: that line, and those indented under it. */
export function entryAt(lines, first) {
  const [opening = "", ...later] = lines.slice(first - 1);
  const inside = (line) =>
    indentOf(line) > indentOf(opening) || (indentOf(line) === indentOf(opening) && /^\s*[}\]]/.test(line));
  const end = later.findIndex((line) => line.trim() && !inside(line));
  return [opening, ...later.slice(0, end < 0 ? undefined : end)].join("\n").trimEnd().split("\n");
}

function coloured(line) {
  const kind = (token) => (token.startsWith('"') ? "span" : token.trim().startsWith("#") ? "span.comment" : "span.key");
  return line.split(TOKEN).map((part, odd) => (odd % 2 ? h(kind(part), part) : part));
}

/** `marked` takes a line's text and number. */
export function yaml(lines, first, marked = () => false) {
  const margin = Math.min(...lines.filter((line) => line.trim()).map(indentOf));
  const row = (line, place) => {
    const text = h("span.text", coloured(line.slice(margin)));
    text.style.setProperty("--indent", Math.max(0, indentOf(line) - margin));
    return h(marked(line, first + place) ? "span.line.marked" : "span.line", { "data-line": first + place }, text);
  };
  return h("pre.yaml", lines.map(row));
}
