// "Why": the steps that gave an answer. Choosing one shows its rule's YAML.

import { fill, h } from "../dom.js";
import { link, remember } from "../links.js";
import { citations } from "./answer.js";
import { problem } from "./problem.js";
import { entryAt, linesOf, yaml } from "./yaml.js";

/** The places, from the root down, of the nearest step that cites a rule. */
function pathTo(root, rule) {
  const queue = [[root, []]];
  for (const [step, path] of queue) {
    if (step.rules.includes(rule) && !step.repeated) return path;
    step.steps.forEach((child, place) => queue.push([child, [...path, place]]));
  }
  return [];
}

function holdsCondition(line, when) {
  const [, written = ""] = line.split(/\bwhen: "?/);
  return written.startsWith(when) && /^"?\s*([,}#]|$)/.test(written.slice(when.length));
}

async function sourceOf({ file, line, because, summary }) {
  const taken = (text) => because.some((when) => holdsCondition(text, when));
  return [
    h("p", h("a", { href: link("file", { file, line }) }, `${file}, line ${line}`), summary && h("span", summary)),
    yaml(entryAt(await linesOf(file), line), line, taken),
  ];
}

/** `chosen` is a step's address, as in a shared link: "0.2.1". Anything else opens at the cited rule. */
export function trace(answer, chosen) {
  const wanted = /^0(\.\d+)*$/.test(chosen) ? chosen : [0, ...pathTo(answer.trace, answer.rules[0])].join(".");
  let closeSource = () => {};

  function node(step, address, contract) {
    const source = h("div.source", { hidden: true });
    const children = h("ul");
    const label = [
      h("code.name", step.name, step.arguments.length > 0 && `(${step.arguments.join(", ")})`),
      step.contract && step.contract !== contract && h("span.aside", `of ${step.contract}`),
      h("span.value", step.value),
      citations(step.rules),
      [...new Set(step.because)].map((when) =>
        h("span.aside", when === "otherwise" ? "no other case fits" : `because ${when}`),
      ),
      !step.file && h("span.aside", "input"),
    ];
    const row = step.file
      ? h("button.step", { type: "button", "aria-expanded": "false", onclick: choose }, label)
      : h("span.step", label);
    const toggle =
      step.steps.length > 0 &&
      h("button.toggle", {
        type: "button",
        "aria-expanded": "false",
        "aria-label": `Steps of ${step.name}`,
        onclick: () => expand(toggle.ariaExpanded === "false"),
      });

    const childNode = (child, place) => node(child, `${address}.${place}`, step.contract ?? contract);

    function expand(open) {
      if (!toggle) return;
      toggle.ariaExpanded = String(open);
      children.hidden = !open;
      if (!children.firstChild) fill(children, step.steps.map(childNode));
    }

    async function openSource() {
      closeSource();
      closeSource = () => {
        source.hidden = true;
        row.ariaExpanded = "false";
      };
      source.hidden = false;
      row.ariaExpanded = "true";
      fill(source, await sourceOf(step).catch(problem));
    }

    function choose() {
      if (!source.hidden) return closeSource();
      remember({ why: address });
      expand(true);
      openSource();
    }

    if (`${wanted}.`.startsWith(`${address}.`)) expand(true);
    if (wanted === address && step.file) openSource();
    return h("li", h("div.row", toggle || h("span.toggle"), row), source, children);
  }

  return h("ul.trace", node(answer.trace, "0", answer.contract));
}
