// A contract's specification sheet, with its key dates and its ladder.

import { ask, get, optional } from "../api.js";
import { book, chapterNamed, fieldsOf, sampleOf } from "../book.js";
import { fill, h, heading, labelled, section } from "../dom.js";
import { NOT_HELD, capital, count, fullDay, title, words } from "../format.js";
import { askLink, inputParameters, inputsIn, link, remember } from "../links.js";
import { citedRules, isContract, notesOf, statusOf, valueOf } from "../parts/answer.js";
import { ladder, ladderFields, ladderInput, strikeOf } from "../parts/ladder.js";
import { forPage, problem } from "../parts/problem.js";
import { timeline } from "../parts/timeline.js";

// The first questions that the book declares stand above the figures.
const LEADING_CARDS = 3;
const MOST_CITATIONS = 4;

/** The sheet's notes, numbered once, so that each answer can point to its own. */
function footnotes() {
  const texts = [];
  const element = h("div");
  const markFor = (notes) => {
    texts.push(...notes.filter((note) => !texts.includes(note)));
    fill(element, notesOf(texts));
    const numbers = notes.map((note) => texts.indexOf(note) + 1).sort((a, b) => a - b);
    const label = `${numbers.length > 1 ? "Notes" : "Note"} ${numbers.join(", ")}`;
    const onclick = () => element.scrollIntoView({ block: "center" });
    return notes.length > 0 && h("button.note-mark", { type: "button", title: notes.join("\n"), onclick }, label);
  };
  return { element, markFor };
}

function grounds(answer, notes, inputs) {
  const href = askLink({ ...answer, inputs }, { why: "cited" });
  const why = h("a.why", { href, "aria-label": `Why: ${title(answer.question)}` }, "Why");
  const many = answer.rules.length > MOST_CITATIONS;
  const summary = h("a.cite", { href, title: answer.rules.join(", ") }, count(answer.rules.length, "rule"));
  return h("p.grounds", many ? summary : citedRules(answer), notes.markFor(answer.notes), why);
}

function card(answer, notes, notHeld) {
  const without = Object.keys(answer.value).filter((name) => notHeld.includes(`${answer.question}.${name}`));
  const long = Object.values(answer.value).some(
    (value) => Array.isArray(value) && (value.length > 3 || value[0] instanceof Object),
  );
  return h(
    long ? "article.card.fact.wide" : "article.card.fact",
    h("h3", { title: book.questions[answer.question].summary }, title(answer.question)),
    valueOf(answer, { brief: true, without }),
    grounds(answer, notes),
  );
}

/** A question that one number settles, with the answer for each range of it. */
function casesCard(question, { input, cases }, notes) {
  const entry = ({ when, minimum, maximum, answer }) => {
    const included = maximum ?? minimum;
    const inputs = included ? { [input]: included } : {};
    return h("div.case", h("small", `${title(input)} ${when}`), valueOf(answer, { brief: true }), grounds(answer, notes, inputs));
  };
  return h("article.card.fact", h("h3", { title: book.questions[question].summary }, title(question)), cases.map(entry));
}

/** The answers about each contract that the sheet points to, such as an option's future. */
async function relatedAnswers({ answers, as_of }) {
  const symbols = Object.values(answers).flatMap(({ question, value }) =>
    Object.keys(value)
      .filter((name) => value[name] && isContract(fieldsOf(question)[name]))
      .map((name) => value[name]),
  );
  const sheets = await Promise.all(
    [...new Set(symbols)].map((contract) => optional(get("v1/show", { contract, as_of }))),
  );
  return sheets
    .filter(Boolean)
    .flatMap((sheet) => Object.values(sheet.answers).map((answer) => ({ ...answer, owner: sheet.contract })));
}

/** The same code and month in the other chapters that use the code. */
function namesakes({ contract, chapter, as_of }) {
  const [stem] = contract.split(" ");
  const codes = chapterNamed(chapter)
    .products.map((product) => product.code)
    .filter((code) => stem.startsWith(code));
  const [code] = codes.sort((a, b) => b.length - a.length);
  return book.chapters
    .filter((other) => other.chapter !== chapter && other.products.some((product) => product.code === code))
    .map(({ kind }) => h("a", { href: link("contract", { contract: `${stem} ${kind}`, as_of }) }, `See the ${kind}`));
}

async function ladderSection({ contract, chapter, as_of }, question, given, notes) {
  const name = ladderInput(question);
  const { summary, inputs } = book.questions[question];
  const sample = strikeOf(contract) ?? sampleOf(question, chapter)?.inputs[name];
  const input = h("input", { value: given[name] ?? sample, required: true, inputmode: "decimal", autocomplete: "off" });
  const hint = h("small", inputs[name], !given[name] && sample && " This one is only an illustration.");
  const result = h("div", { "aria-live": "polite" });
  let latest = 0;

  async function draw() {
    const turn = ++latest;
    const body = { contract, as_of, inputs: { [name]: input.value } };
    const answer = await ask(question, body).catch((error) => error);
    if (turn !== latest) return;
    if (answer instanceof Error) return fill(result, problem(answer));
    fill(result, ladder(answer) ?? valueOf(answer), grounds(answer, notes, body.inputs));
  }

  function onsubmit(event) {
    event.preventDefault();
    remember(inputParameters({ [name]: input.value }));
    fill(hint, inputs[name]);
    draw();
  }

  if (input.value) await draw();
  const form = h("form.inline", { onsubmit }, labelled(title(name), input), h("button.button", "Draw"), hint);
  return h("section", h("h2", { title: summary }, title(question)), h("div.card", form, result));
}

/** One line for all the terms that no text held gives. */
function notHeldLine({ not_held, answers }, notes) {
  if (not_held.length === 0) return null;
  const terms = not_held.map((term) => term.split("."));
  const entry = ([question, field], place) => [
    place > 0 && ", ",
    h("a", { href: askLink(answers[question]) }, words(question), field && ` (${words(field)})`),
  ];
  const texts = new Set(terms.flatMap(([question]) => answers[question].notes));
  return h("p.not-held", `${capital(NOT_HELD)}: `, terms.map(entry), ". ", notes.markFor([...texts]));
}

function furtherQuestions({ contract, as_of, unanswered, cases, needs }) {
  const entry = (question, text) =>
    h("li", h("a", { href: askLink({ question, contract, as_of }) }, h("b", title(question)), h("small", text)));
  const waiting = Object.entries(needs).map(([question, input]) =>
    entry(question, [book.questions[question].summary, input && ` Needs “${words(input)}”.`]),
  );
  const refused = Object.entries(unanswered)
    .filter(([question]) => !Object.hasOwn(cases, question) && !Object.hasOwn(needs, question))
    .map(([question, { message }]) => entry(question, forPage(message)));
  const entries = [...waiting, ...refused];
  return entries.length > 0 && section("Ask more", h("ul.further", entries));
}

export async function contractView(parameters) {
  const address = location.hash;
  const sheet = await get("v1/show", { contract: parameters.contract, as_of: parameters.as_of });
  const { chapter, as_of } = sheet;
  // A shared link must show the same day tomorrow.
  if (location.hash === address) remember({ as_of });
  const answers = Object.values(sheet.answers);
  const related = await relatedAnswers(sheet);
  const dates = timeline([...answers, ...related], as_of);
  const notes = footnotes();
  const laddered = Object.keys(sheet.unanswered).find(
    (question) =>
      sheet.unanswered[question].code === "missing_input" && ladderFields(question) && ladderInput(question),
  );
  const cards = sheet.shown.map((question) =>
    Object.hasOwn(sheet.cases, question)
      ? casesCard(question, sheet.cases[question], notes)
      : card(sheet.answers[question], notes, sheet.not_held),
  );
  const small = cards.filter((each) => !each.classList.contains("wide"));
  const rest = [...small.slice(LEADING_CARDS), ...cards.filter((each) => !small.includes(each))];
  const { exchange, title: chapterTitle, time_zone } = chapterNamed(chapter);
  return [
    heading(
      h("a", { href: link("chapter", { chapter, as_of }) }, `${exchange} ${chapter} · ${chapterTitle}`),
      sheet.contract,
      h(
        "p.lead",
        h("span", `${sheet.name}, on ${fullDay(as_of)}`),
        statusOf(sheet),
        namesakes(sheet),
        h("small", `Local time: ${time_zone}`),
      ),
    ),
    h("section.facts", { "aria-label": "Specification" }, small.slice(0, LEADING_CARDS)),
    dates && section("Key dates", h("div.card", dates)),
    laddered && (await ladderSection(sheet, laddered, inputsIn(parameters), notes)),
    rest.length > 0 && section("Terms", h("div.facts", rest)),
    notHeldLine(sheet, notes),
    notes.element,
    furtherQuestions(sheet),
  ];
}
