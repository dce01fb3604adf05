// A chapter in words, as the server made it: each paragraph's statement, or its logic with terms that link to their
// definitions.

import { fill, h } from "../dom.js";
import { capital } from "../format.js";
import { link, remember } from "../links.js";
import { citations } from "./answer.js";
import { problem } from "./problem.js";
import { entryAt, linesOf, yaml } from "./yaml.js";

const part = (title, content, isFolded) =>
  isFolded ? h("details.part", h("summary", h("h2", title)), content) : h("section.part", h("h2", title), content);

function unfolded(element) {
  element?.closest("details")?.setAttribute("open", "");
  return element;
}

/** The narrowest paragraph with a heading among the statements that a rule's number stands under. */
const sectionAt = (text, at) =>
  text.paragraphs.findLast(({ number, section }) => section && `${at}.`.startsWith(`${number}.`));

export const hasStatements = (text) => text.paragraphs.some((each) => each.section);

/** A link to a term, or to another text's rule, leads into the logic, since no statement has that place. */
export const showsLogic = (text, { at, logic }) => Boolean(logic || !hasStatements(text) || (at && !sectionAt(text, at)));

/** `at` names the place to open at, as in a shared link: a rule's number, or a role and a name. */
export function reading(text, at, isLogic) {
  const places = new Map();
  const logic = isLogic && hasStatements(text) && "true";
  const address = (place) => link("chapter", { chapter: text.chapter, as_of: text.as_of, logic, at: place });
  const paragraphs = text.paragraphs.filter((each) => (isLogic ? each.standalone : each.section));
  const titles = new Map(text.paragraphs.map((each) => [each.number, each.heading]));
  // The chapter's own numbered rules stand open. Its products, other texts and the mechanics are a click away.
  const isOwn = ({ number }) => number?.startsWith(text.chapter.split(":").pop());
  const hasOwnRules = text.paragraphs.some(isOwn);

  function placed(place, element) {
    if (!places.has(place)) places.set(place, Object.assign(element, { tabIndex: -1 }));
    return element;
  }

  function jump(place, label) {
    function onclick(event) {
      if (event.ctrlKey || event.metaKey || !places.has(place)) return;
      event.preventDefault();
      // So that Back returns to the sentence that was being read.
      remember({ at: [...places].findLast(([, each]) => each.contains(event.target))?.[0] });
      history.pushState(null, "", address(place));
      unfolded(places.get(place)).focus({ preventScroll: true });
      places.get(place).scrollIntoView({ block: "start" });
    }
    return h("a", { href: address(place), onclick }, label);
  }

  function span({ text: said, role, target }) {
    if (role === "foreign") {
      const [chapter, name] = target.split(" ");
      return h("a", { href: link("chapter", { chapter, as_of: text.as_of, at: `term ${name}` }) }, said);
    }
    if (role === "formula") return h("code", said);
    if (role === "defined") return h("dfn", said);
    if (target) return jump(`${role} ${target}`, said);
    return role === "figure" ? h("b", said) : role === "aside" ? h("small", said) : said;
  }

  function block({ depth, words, rules: cited = [], purpose, heads, rows }, under) {
    const rules = cited.filter((each) => each !== under);
    const row = (tag) => (cells) => h("tr", cells.map((cell) => h(tag, cell.map(span))));
    const element = words
      ? h(`p.is-${purpose}`, words.map(span), citations(rules.map((each) => titles.get(each) ?? each)))
      : h("div.scroller", { tabindex: 0 }, h("table", h("thead", row("th")(heads)), h("tbody", rows.map(row("td")))));
    element.classList.toggle("item", depth > 0);
    element.style.setProperty("--depth", depth);
    for (const rule of rules) if (!paragraphs.some((each) => each.number === rule)) placed(rule, element);
    return element;
  }

  function passage({ name, kind, summary, blocks, file, line, book, source, label }, under) {
    const code = h("div.source", { hidden: true });
    async function onclick() {
      code.hidden = !code.hidden;
      button.ariaExpanded = String(!code.hidden);
      if (code.firstChild) return;
      const origin = h("p", h("a", { href: link("file", { file, line }) }, `${file}, line ${line}`), source);
      fill(code, origin, await linesOf(file).then((lines) => yaml(entryAt(lines, line), line), problem));
    }
    const attributes = { type: "button", "aria-expanded": "false", "aria-label": `YAML of ${label}`, onclick };
    const button = h("button.show-yaml", attributes, "YAML");
    const from = book && h("small", `From the book “${book}”`);
    const words = [blocks.map((each) => block(each, under)), summary && h("p.summary", summary)];
    return placed(`term ${name}`, h(`article.rule.of-${kind}`, button, words, from, code));
  }

  function logicOf(each) {
    const see = ({ name, label, under }) => h("p.summary", "See ", jump(`term ${name}`, label), `, under ${under}.`);
    return [
      each.remark && h("p.summary", each.remark),
      each.passages.map((one) => passage(one, each.number)),
      each.see.map(see),
    ];
  }

  function note({ name, label, kind, lead, text: said }) {
    const words = lead ? [h("b", lead), `“${said}”`] : [h("b", `Note “${label}” (${kind}): `), said];
    return placed(`note ${name}`, h("p.note", words));
  }

  function paragraph(each) {
    const content = [logicOf(each), each.notes.map(note)];
    return placed(each.number ?? each.title, part(each.heading, content, hasOwnRules && !isOwn(each)));
  }

  function stated(each) {
    const { parts, caveat, notes, shows_logic } = each.section;
    const content = [
      shows_logic && logicOf(each),
      parts.map(({ kind, lead, text: said }) => h(`p.statement.is-${kind}`, lead && h("b", lead), said)),
      caveat && h("p.note", h("b", "Caution: "), caveat),
      each.examples.length > 0 && h("ul.examples", each.examples.map((one) => h("li", one.text))),
      notes.map(note),
    ];
    return placed(each.number, part(each.heading, content, false));
  }

  function otherTexts() {
    const href = link("chapter", { chapter: text.chapter, as_of: text.as_of, logic: "true" });
    return h("p.summary.other-texts", `${text.other_texts} `, h("a", { href }, "Read them with the logic."));
  }

  const meaning = ({ role, name, label, text: said, accepted }) =>
    placed(`${role} ${name}`, h("p.rule", h("dfn", capital(label)), `: ${said} ${accepted}`));
  const body = h(
    "div.reading.card",
    paragraphs.map(isLogic ? paragraph : stated),
    !isLogic && text.other_texts && otherTexts(),
    isLogic && text.meanings.length > 0 && part("Other terms used", text.meanings.map(meaning), true),
  );
  const entries = paragraphs.map((each) => h("li", jump(each.number ?? each.title, each.heading)));
  const open = matchMedia("(min-width: 48rem)").matches;
  const contents = h("details", { open }, h("summary", "Contents"), h("ul", entries));
  unfolded(places.get(isLogic ? at : sectionAt(text, at)?.number))?.setAttribute("data-arrive", "start");
  return h("div.with-contents", h("nav.contents", { "aria-label": "Contents" }, contents), body);
}
