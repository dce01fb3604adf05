// The whole state of a view is in its address, so every view can be shared.

import { dayBefore } from "./format.js";

export function query(parameters) {
  const text = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value)).toString();
  return text && `?${text}`;
}

export const link = (view, parameters = {}) => `#/${view}${query(parameters)}`;

export function here() {
  const [, view, text] = location.hash.match(/^#?\/?([^?]*)(.*)$/s);
  return { view: view || "home", parameters: Object.fromEntries(new URLSearchParams(text)) };
}

/** Change the address to match what is shown already. */
export function remember(changes) {
  const { view, parameters } = here();
  history.replaceState(null, "", link(view, { ...parameters, ...changes }));
}

export function go(address) {
  if (address === location.hash) dispatchEvent(new HashChangeEvent("hashchange"));
  else location.hash = address;
}

/** A form's handler that opens a view with the form's fields as its parameters. */
export const submitTo = (view) => (event) => {
  event.preventDefault();
  go(link(view, Object.fromEntries(new FormData(event.target))));
};

// An input's name has a prefix in an address, so that it can't clash with the view's own parameters.
const PREFIX = "in.";

export const inputParameters = (inputs) =>
  Object.fromEntries(Object.entries(inputs).map(([name, value]) => [PREFIX + name, asText(value)]));

export const inputsIn = (parameters) =>
  Object.fromEntries(
    Object.entries(parameters)
      .filter(([name]) => name.startsWith(PREFIX))
      .map(([name, value]) => [name.slice(PREFIX.length), value]),
  );

export const askLink = ({ question, contract, as_of, inputs = {} }, more = {}) =>
  link("ask", { question, contract, as_of, ...inputParameters(inputs), ...more });

/** The blackline of one amendment: from the day before it to its first day. */
export const amendmentLink = (chapter, effective) =>
  link("compare", { chapter, from: dayBefore(effective), to: effective });

/** An input as its field on the form holds it: a list with commas, a table as lines. */
function asText(value) {
  if (typeof value === "string") return value;
  if (!Array.isArray(value))
    return Object.entries(value)
      .map((row) => row.join(","))
      .join("\n");
  if (value.every((item) => typeof item === "string")) return value.join(",");
  if (Array.isArray(value[0])) return value.join("\n");
  const names = [...new Set(value.flatMap(Object.keys))];
  return [names, ...value.map((row) => names.map((name) => row[name] ?? ""))].join("\n");
}
