// An answer's value, laid out by its declared type, and what it rests on.

import { book, fieldsOf, ownChapter, tickAsFraction } from "../book.js";
import { h } from "../dom.js";
import { NOT_HELD, capital, count, day, format, title, words } from "../format.js";
import { link } from "../links.js";

const FIELD = /\{(\w+)\}/g;
const ITEMS_SHOWN = 14;
const LONG_HEADLINE = 44;
const STATUSES = {
  listed: "Listed",
  not_listed: "Not listed on that day",
  expired: "Expired",
  never_listed: "Never listed",
  unknown: "No text held says whether it is listed",
};

export const isContract = (spec) => spec.kind.endsWith("contract");
export const isRows = (spec) => spec.kind === "list" && spec.item.kind === "record";

export const contractLink = (contract, as_of) =>
  h("a.symbol", { href: link("contract", { contract, as_of }) }, contract);

export function chips(items) {
  const list = h("span.chips", items.slice(0, ITEMS_SHOWN));
  const showAll = () => {
    list.replaceChildren(...items);
    items[ITEMS_SHOWN].focus();
  };
  const left = items.length - ITEMS_SHOWN;
  if (left > 2) list.append(h("button.more", { type: "button", onclick: showAll }, `${left} more`));
  else list.append(...items.slice(ITEMS_SHOWN));
  return list;
}

function valueNode(value, spec, as_of) {
  if (value == null || value.length === 0) return h("span.absent", format(value, spec));
  if (isContract(spec)) return contractLink(value, as_of);
  if (isRows(spec)) return rows(value, spec.item.fields, as_of);
  if (spec.kind !== "list") return format(value, spec);
  const item = (each) =>
    isContract(spec.item) ? contractLink(each, as_of) : h("span", { tabindex: -1 }, format(each, spec.item));
  return chips(value.map(item));
}

function rows(records, fields, as_of) {
  const names = Object.keys(fields).filter((name) => records.some((record) => record[name] != null));
  const kind = (name) => (["number", "integer"].includes(fields[name].kind) ? ".figure" : "");
  const cell = (record, name) =>
    h(`td${kind(name)}`, record[name] != null && valueNode(record[name], fields[name], as_of));
  return h(
    "div.scroller",
    { tabindex: 0 },
    h(
      "table",
      h(
        "thead",
        h(
          "tr",
          names.map((name) => h(`th${kind(name)}`, { scope: "col", title: fields[name].summary }, title(name))),
        ),
      ),
      h(
        "tbody",
        records.map((record) =>
          h(
            "tr",
            names.map((name) => cell(record, name)),
          ),
        ),
      ),
    ),
  );
}

/**
 * The declared headline, then each field that it leaves out. A `brief` one doesn't repeat the headline's day.
 * The fields in `without` are left out, and `needs` names the input that an empty answer waits for.
 */
export function valueOf(answer, { brief = false, given = {}, without = [], needs } = {}) {
  const { question, value, as_of, versions } = answer;
  const fields = fieldsOf(question, ownChapter(versions));
  const named = (template) => [...template.matchAll(FIELD)].map((found) => found[1]);
  const template = book.questions[question].headline.find((each) => named(each).every((name) => value[name] != null));
  const inHeadline = named(template ?? "");
  const repeatsDay = (name) =>
    fields[name].kind === "date" && inHeadline.some((each) => String(value[each]).startsWith(`${value[name]}T`));
  const wasAskedFor = (name) => value[name] != null || !fields[name].only_with || fields[name].only_with in given;
  const asked = Object.keys(value).filter((name) => wasAskedFor(name) && !without.includes(name));
  if (asked.every((name) => value[name] == null && !fields[name].if_none)) {
    return h("p.absent", needs ? `Needs the input “${words(needs)}”` : capital(NOT_HELD));
  }
  const rest = asked.filter((name) => !inHeadline.includes(name) && !(brief && repeatsDay(name)));
  const node = (name) => valueNode(value[name], fields[name], as_of);
  const parts = template
    ?.split(FIELD)
    .map((part, odd) => (odd % 2 ? node(part) : part))
    .filter(Boolean);
  if (typeof parts?.[0] === "string") parts[0] = capital(parts[0]);
  const fraction = tickAsFraction(answer);
  const headline = parts && h("p.headline", fraction ? [capital(fraction), " ", h("small", parts)] : parts);
  headline?.classList.toggle("long", headline.textContent.length > LONG_HEADLINE);
  const entry = (name) => {
    const size = isRows(fields[name]) && value[name]?.length;
    const term = h("dt", { title: fields[name].summary }, title(name), size > 0 && ` (${count(size, "row")})`);
    return h(size ? "div.wide" : "div", term, h("dd", node(name)));
  };
  return [headline, rest.length > 0 && h("dl.fields", rest.map(entry))];
}

export const citations = (rules) => [...new Set(rules)].map((rule) => h("span.cite", rule));

/** An answer's citations, each leading to its words. In a book that extends another, each names its book. */
export function citedRules({ rules, versions, as_of, books }) {
  const chapters = Object.keys(versions);
  const chapterOf = (rule) => chapters.toSorted((a, b) => b.length - a.length).find((each) => rule.startsWith(each));
  const cite = (rule) =>
    h(
      "a.cite",
      { href: link("chapter", { chapter: chapterOf(rule) ?? ownChapter(versions), as_of, at: rules.includes(rule) ? rule : `term ${rule}` }) },
      rule,
      books[rule] && ` · ${books[rule]}`,
    );
  return [...new Set([...rules, ...Object.keys(books)])].map(cite);
}

export const statusOf = ({ status }) => status && h(`span.status.${status}`, STATUSES[status]);

export const versionsOf = ({ versions, as_of }) =>
  Object.entries(versions).map(([chapter, effective]) =>
    h("a", { href: link("chapter", { chapter, as_of }) }, `Chapter ${chapter}, version of ${day(effective)}`),
  );

export const notesOf = (notes) =>
  notes.length > 0 &&
  h(
    "aside.notes",
    h("h2", "Notes"),
    h(
      "ol",
      notes.map((note) => h("li", note)),
    ),
  );
