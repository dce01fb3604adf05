// A chapter on one day: its versions, and its rules in words.

import { get } from "../api.js";
import { chapterNamed } from "../book.js";
import { dateInput, h, heading, labelled, section } from "../dom.js";
import { day } from "../format.js";
import { amendmentLink, link, remember, submitTo } from "../links.js";
import { notesOf } from "../parts/answer.js";
import { freshness } from "../parts/freshness.js";
import { hasStatements, reading, showsLogic } from "../parts/reading.js";

function versionCard(chapter, { effective, source, summary, confirmed_from, confirmed_through, rules }, isFirst, inForce) {
  const date = h("a", { href: link("chapter", { chapter, as_of: effective }) }, day(effective));
  return h(
    "li.card",
    { "aria-current": inForce && "true", title: summary },
    h("p.effective", date, inForce && h("span.cite", "In force")),
    h("p", source),
    inForce && summary && h("small", summary),
    confirmed_from && h("small", `Carried back from ${day(confirmed_from)}. `),
    confirmed_through && h("small", `Confirmed through ${day(confirmed_through)}`),
    !isFirst && h("a", { href: amendmentLink(chapter, effective), title: rules.join(", ") }, "What changed"),
  );
}

function viewSwitch({ chapter, as_of }, isLogic) {
  const choice = (label, logic) =>
    h("a", { href: link("chapter", { chapter, as_of, logic }), "aria-current": Boolean(logic) === isLogic && "true" }, label);
  return h("nav.view-switch", { "aria-label": "View" }, choice("Statements", ""), choice("Logic", "true"));
}

export async function chapterView(parameters) {
  const address = location.hash;
  const number = encodeURIComponent(parameters.chapter);
  const [text, { versions }] = await Promise.all([
    get(`v1/read/${number}`, { as_of: parameters.as_of }),
    get(`v1/history/${number}`),
  ]);
  const { chapter, as_of } = text;
  if (location.hash === address) remember({ as_of });
  const isLogic = showsLogic(text, parameters);
  const form = h(
    "form.inline",
    { onsubmit: submitTo("chapter") },
    h("input", { type: "hidden", name: "chapter", value: chapter }),
    parameters.logic && h("input", { type: "hidden", name: "logic", value: "true" }),
    labelled("As of", dateInput("as_of", as_of)),
    h("button.button", "Browse"),
  );
  const card = (version, place) =>
    versionCard(chapter, version, place === 0, version.effective === text.version);
  return [
    heading(`${text.exchange} · Chapter ${chapter}`, text.title, freshness(chapterNamed(chapter)), form),
    section("Versions", h("ol.versions", versions.map(card))),
    notesOf(text.notes),
    hasStatements(text) && viewSwitch(text, isLogic),
    reading(text, parameters.at, isLogic),
  ];
}
