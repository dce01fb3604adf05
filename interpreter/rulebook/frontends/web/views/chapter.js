// A chapter on one day: its versions, and the rules in force with their YAML.

import { get } from "../api.js";
import { dateInput, h, heading, labelled, section } from "../dom.js";
import { day, title } from "../format.js";
import { amendmentLink, link, remember, submitTo } from "../links.js";
import { citations, notesOf } from "../parts/answer.js";
import { yaml } from "../parts/yaml.js";

function versionCard(chapter, { effective, source, summary, confirmed_through, rules }, isFirst, inForce) {
  const date = h("a", { href: link("chapter", { chapter, as_of: effective }) }, day(effective));
  return h(
    "li.card",
    { "aria-current": inForce && "true" },
    h("p.effective", date, inForce && h("span.cite", "In force")),
    h("p", source),
    summary && h("small", summary),
    confirmed_through && h("small", `Confirmed through ${day(confirmed_through)}`),
    !isFirst && h("a", { href: amendmentLink(chapter, effective), title: rules.join(", ") }, "What changed"),
  );
}

function ruleRow(rule) {
  const { name, kind, file, line } = rule;
  return h(
    "article.rule",
    h(
      "header",
      citations(rule.citations),
      h("h3", kind === "answer" ? `Answer: ${title(name)}` : title(name)),
      h("a", { href: link("file", { file, line }) }, `${file}, line ${line}`),
    ),
    yaml(rule.yaml.split("\n"), line),
  );
}

function productTable(products) {
  const terms = Object.keys(products[0].terms);
  const row = ({ code, name, terms: values }) =>
    h(
      "tr",
      h("td", h("code", code)),
      h("td", name),
      terms.map((term) => h("td.figure", String(values[term] ?? ""))),
    );
  const head = h(
    "tr",
    h("th", "Code"),
    h("th", "Name"),
    terms.map((term) => h("th.figure", title(term))),
  );
  return h("div.card", h("div.scroller", { tabindex: 0 }, h("table", h("thead", head), h("tbody", products.map(row)))));
}

export async function chapterView(parameters) {
  const address = location.hash;
  const number = encodeURIComponent(parameters.chapter);
  const [text, { versions }] = await Promise.all([
    get(`v1/chapters/${number}`, { as_of: parameters.as_of }),
    get(`v1/history/${number}`),
  ]);
  const { chapter, as_of } = text;
  if (location.hash === address) remember({ as_of });
  const form = h(
    "form.inline",
    { onsubmit: submitTo("chapter") },
    h("input", { type: "hidden", name: "chapter", value: chapter }),
    labelled("As of", dateInput("as_of", as_of)),
    h("button.button", "Browse"),
  );
  const card = (version, place) =>
    versionCard(chapter, version, place === 0, version.effective === text.version.effective);
  const rules = (name, belongs) =>
    text.rules.some(belongs) && section(name, h("div.rules.card", text.rules.filter(belongs).map(ruleRow)));
  return [
    heading(`${text.exchange} · Chapter ${chapter}`, text.title, form),
    section("Versions", h("ol.versions", versions.map(card))),
    notesOf(text.version.notes),
    text.products.length > 0 && section("Products", productTable(text.products)),
    rules(`Rules in force on ${day(as_of)}`, (rule) => rule.citations.length > 0),
    rules("Definitions that they build on", (rule) => rule.citations.length === 0),
  ];
}
