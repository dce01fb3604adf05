// Any question, from a form that is generated from its declared inputs.

import { Failure, ask, get, optional } from "../api.js";
import { book, sampleOf } from "../book.js";
import { dateInput, fill, h, heading } from "../dom.js";
import { fullDay, title } from "../format.js";
import { askLink, inputsIn, remember } from "../links.js";
import { citedRules, contractLink, notesOf, statusOf, valueOf, versionsOf } from "../parts/answer.js";
import { field } from "../parts/fields.js";
import { ladder } from "../parts/ladder.js";
import { problem } from "../parts/problem.js";
import { trace } from "../parts/trace.js";

/** The lines of a reason. Those that start with a dash are its facts. */
const reasonOf = ({ reason }) =>
  h(
    "div.reason",
    reason.split("\n").map((line) => (line.startsWith("- ") ? h("p.fact-line", line.slice(2)) : h("p", line))),
  );

async function whyPanel(question, body, chosen) {
  const steps = h("div");
  const panel = h("details.why-panel", { open: Boolean(chosen) }, h("summary", "Why"), steps);

  async function explain() {
    const hint = h("small", "Each line is a rule that was read, with its value. Choose one to see its YAML.");
    const explained = ask(question, { ...body, explain: true, reason: true });
    fill(steps, await explained.then((answer) => [reasonOf(answer), hint, trace(answer, chosen)], problem));
  }

  if (chosen) await explain();
  panel.addEventListener("toggle", () => {
    if (panel.isConnected) remember({ why: panel.open && (chosen || "cited") });
    if (panel.open && !steps.firstChild) explain();
  });
  return panel;
}

/** The input that an empty answer waits for, as the contract's sheet names it. */
async function inputAwaited({ question, contract, as_of, value }, given) {
  if (!Object.values(value).every((each) => each == null)) return undefined;
  const name = (await optional(get("v1/show", { contract, as_of })))?.needs[question];
  return name in given ? undefined : name;
}

async function answerCard(answer, body, why) {
  const uploaded = Object.values(body.inputs).some((value) => value.file?.base64);
  return [
    h(
      "article.card.answer",
      h("p.eyebrow", contractLink(answer.contract, answer.as_of), ` on ${fullDay(answer.as_of)} `, statusOf(answer)),
      valueOf(answer, { given: body.inputs, needs: await inputAwaited(answer, body.inputs) }),
      ladder(answer),
      h("p.grounds", citedRules(answer), versionsOf(answer)),
      uploaded && h("small", "This page's link holds everything but your file. To share the rows too, paste them."),
      await whyPanel(answer.question, { ...body, as_of: answer.as_of }, why),
    ),
    notesOf(answer.notes),
  ];
}

/** For each question that a contract's chapter answers, the inputs as that chapter reads them. Null if that is not known. */
async function answeredFor({ contract, as_of }) {
  const found = contract && (await optional(get("v1/questions", { contract, as_of })));
  return found ? new Map(found.questions.map(({ name, inputs }) => [name, inputs])) : null;
}

function questionLinks(current, subject, answered) {
  const entry = (question) =>
    h(
      "li",
      h(
        "a",
        { href: askLink({ question, ...subject }), "aria-current": question === current && "page" },
        title(question),
      ),
    );
  const names = Object.keys(book.questions);
  const others = names.filter((name) => answered && !answered.has(name));
  return [
    h("ul", names.filter((name) => !others.includes(name)).map(entry)),
    others.length > 0 &&
      h("details", { open: others.includes(current) }, h("summary", "For other contracts"), h("ul", others.map(entry))),
  ];
}

export async function askView(parameters) {
  const question = parameters.question ?? Object.keys(book.questions)[0];
  if (!Object.hasOwn(book.questions, question)) {
    throw new Failure({ code: "unknown_question", message: `There is no question called '${question}'.` });
  }
  const declared = book.questions[question];
  const given = inputsIn(parameters);
  const fields = Object.entries(declared.inputs).map(([name, summary]) =>
    field(name, book.inputs[name], summary, given),
  );
  const contract = h("input", {
    id: "contract",
    value: parameters.contract,
    required: true,
    list: "products",
    autocomplete: "off",
  });
  const date = Object.assign(dateInput("as_of", parameters.as_of), { id: "as-of" });
  const subject = () => ({ contract: contract.value.trim(), as_of: date.value || undefined });
  const menu = h("nav.questions", { "aria-label": "Questions" });
  const result = h("div.result", { "aria-live": "polite" });
  let latest = 0;

  async function narrow() {
    const asked = subject();
    const answered = await answeredFor(asked);
    if (asked.contract !== subject().contract) return;
    fill(menu, questionLinks(question, asked, answered));
    const read = answered?.get(question);
    for (const { name, element, describe } of fields) {
      const filled = [...element.querySelectorAll("input, select, textarea")].some((control) => control.value);
      element.hidden = Boolean(read) && !Object.hasOwn(read, name) && !filled;
      describe(read?.[name]);
    }
  }

  async function answer(about, why) {
    const turn = ++latest;
    let content;
    try {
      const values = await Promise.all(fields.map(async ({ name, value }) => [name, await value()]));
      const body = { ...about, inputs: Object.fromEntries(values.filter(([, value]) => value !== null)) };
      const answered = await ask(question, body);
      if (turn === latest && result.isConnected) remember({ as_of: answered.as_of });
      content = await answerCard(answered, body, why);
    } catch (error) {
      content = problem(error);
      content.classList.toggle("prompt", error.code === "missing_input");
      if (error.message.includes("--")) for (const options of form.querySelectorAll("details")) options.open = true;
    }
    if (turn === latest) fill(result, content);
  }

  async function onsubmit(event) {
    event.preventDefault();
    const why = result.querySelector(".why-panel[open]") && "cited";
    const inputs = Object.assign({}, ...fields.map((each) => each.text()));
    const address = askLink({ question, ...subject(), inputs }, { why });
    if (address !== location.hash) history.pushState(null, "", address);
    await answer(subject(), why);
    result.scrollIntoView({ block: "nearest" });
  }

  const sample = sampleOf(question);
  const form = h(
    "form.card.ask",
    // An answer must never stand under inputs that it was not given for.
    { onsubmit, oninput: () => result.firstChild?.classList.add("stale") },
    h(
      "div.field",
      h("label", { for: contract.id }, "Contract"),
      contract,
      h("small", "A symbol, in any usual spelling."),
    ),
    h("div.field", h("label", { for: date.id }, "As of"), date, h("small", "The trade date. Empty means today.")),
    fields.map((each) => each.element),
    h(
      "p.actions",
      h("button.button.primary", "Ask"),
      sample && h("a", { href: askLink(sample) }, "Fill in an example"),
    ),
  );
  contract.addEventListener("change", narrow);
  date.addEventListener("change", narrow);
  // The link's own date is asked, and not the field's, which drops one that it can't read.
  const linked = { contract: parameters.contract, as_of: parameters.as_of };
  await Promise.all([narrow(), linked.contract && answer(linked, parameters.why)]);
  if (parameters.why) result.querySelector(".answer")?.setAttribute("data-arrive", "start");
  return h(
    "div.with-menu",
    menu,
    h("div", heading("Ask", title(question), h("p.lead", declared.summary)), form, result),
  );
}
