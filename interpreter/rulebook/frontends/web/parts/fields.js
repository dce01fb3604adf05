// A form's field for a declared input. It has its `element`, the `text` that a link keeps, and the `value` to send.

import { Failure } from "../api.js";
import { fill, h, labelled } from "../dom.js";
import { title, words } from "../format.js";

const CHOICES = { date_order: ["mdy", "dmy"], decimal: ["point", "comma"] };
const FILE_OPTIONS = ["date_order", "decimal", "delimiter", "encoding", "sheet"];
const HINTS = { date: "yyyy-mm-dd", month: "yyyy-mm", instant: "yyyy-mm-ddThh:mm", time: "hh:mm" };

function select(attributes, choices, chosen, unset) {
  // A link may hold an alias, or a choice that is no longer declared. The server judges it.
  const all = !chosen || choices.includes(chosen) ? choices : [...choices, chosen];
  const option = (value) => h("option", { value, selected: value === chosen }, words(value));
  return h("select", attributes, h("option", { value: "" }, unset), all.map(option));
}

function control(attributes, spec, text) {
  const choices = spec.kind === "boolean" ? ["true", "false"] : spec.choices;
  if (choices)
    return select(attributes, choices, text, spec.default ? `${words(spec.default)} (default)` : "not given");
  const hint =
    spec.kind === "list"
      ? `${HINTS[spec.item.kind] ?? words(spec.item.kind.replace("own ", ""))}, …`
      : HINTS[spec.kind];
  const placeholder = typeof spec.default === "string" ? spec.default : hint;
  return h("input", { ...attributes, value: text, placeholder, autocomplete: "off", spellcheck: "false" });
}

const base64Of = (file) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split("base64,")[1] ?? "");
    reader.onerror = () =>
      reject(new Failure({ code: "bad_input", message: `${file.name} can't be read. Choose it again.` }));
    reader.readAsDataURL(file);
  });

function tableField(name, spec, attributes, text, settings) {
  const columns = spec.columns.map((column) => column.name).join(",");
  const typed = h("textarea", { ...attributes, rows: 3, placeholder: columns, spellcheck: "false" }, text);
  const picker = h("input", { type: "file", "aria-label": `File of ${words(name)}` });
  const options = FILE_OPTIONS.map((option) => [
    option,
    CHOICES[option]
      ? select({}, CHOICES[option], settings(option), "work it out")
      : h("input", { value: settings(option) }),
  ]);
  const chosen = () =>
    Object.fromEntries(options.filter(([, each]) => each.value).map(([option, each]) => [option, each.value]));
  // The table has one source: whichever was given last.
  picker.addEventListener("change", () => (typed.value = ""));
  typed.addEventListener("input", () => (picker.value = ""));
  return {
    controls: [
      picker,
      typed,
      h(
        "details",
        h("summary", "File options"),
        h(
          "div.options",
          options.map(([option, each]) => labelled(title(option), each)),
        ),
      ),
    ],
    text: () => ({
      [name]: typed.value.trim(),
      ...Object.fromEntries(Object.entries(chosen()).map(([option, value]) => [`${name}.${option}`, value])),
    }),
    async value() {
      const [file] = picker.files;
      if (file) return { file: { name: file.name, base64: await base64Of(file), ...chosen() } };
      return typed.value.trim() ? { file: { name, text: typed.value, ...chosen() } } : null;
    },
  };
}

/** `given` holds the texts of all the inputs, from a link. */
export function field(name, spec, summary, given) {
  const attributes = { id: `input-${name}`, "aria-describedby": `about-${name}` };
  const text = Object.hasOwn(given, name) ? given[name] : "";
  let made;
  if (spec.columns.length) {
    made = tableField(name, spec, attributes, text, (option) => given[`${name}.${option}`]);
  } else {
    const only = control(attributes, spec, text);
    made = { controls: only, text: () => ({ [name]: only.value.trim() }), value: () => only.value.trim() || null };
  }
  const about = h("small", { id: `about-${name}` });
  const element = h("div.field", h("label", { for: attributes.id }, title(name)), made.controls, about);

  /** A chapter may have its own meaning, choices and default for an input. */
  function describe(own) {
    fill(about, own?.summary ?? summary, spec.columns.length > 0 && " Choose a CSV or Excel file, or paste the rows.");
    if (spec.columns.length) return;
    const { value } = made.controls;
    const fresh = control(attributes, { ...spec, choices: own?.choices ?? spec.choices, default: own?.default ?? spec.default }, value);
    if (made.controls.options) Object.assign(fill(made.controls, [...fresh.children]), { value });
    else made.controls.placeholder = fresh.placeholder;
  }

  describe();
  element.classList.toggle("wide", spec.columns.length > 0);
  return { name, element, describe, text: made.text, value: made.value };
}
