import { heading } from "../dom.js";
import { entryAt, linesOf, yaml } from "../parts/yaml.js";

export async function fileView({ file, line }) {
  const lines = await linesOf(file);
  const first = Number(line);
  const end = first + entryAt(lines, first).length;
  const text = yaml(lines, 1, (_, number) => number >= first && number < end);
  text.querySelector(".marked")?.setAttribute("data-arrive", "center");
  return [heading("Rule file", file), text];
}
