// The blackline between two dates. It is the document that `rulebook diff --html` writes, in a frame with no scripts.

import { get } from "../api.js";
import { book } from "../book.js";
import { dateInput, fill, h, heading, labelled, section } from "../dom.js";
import { day } from "../format.js";
import { amendmentLink, query, submitTo } from "../links.js";
import { problem } from "../parts/problem.js";

function blackline(parameters) {
  const src = `v1/blackline${query(parameters)}`;
  const frame = h("iframe", { src, title: "Blackline", sandbox: "allow-same-origin" });
  frame.addEventListener("load", () => {
    const { body } = frame.contentDocument;
    const fit = () => (frame.style.height = `${Math.ceil(body.getBoundingClientRect().height)}px`);
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(body);
  });
  return [h("p.document-links", h("a", { href: src }, "Open it alone, to print or save")), frame];
}

function amendments() {
  const all = book.chapters.flatMap(({ chapter, versions }) =>
    versions.slice(1).map((version) => ({ chapter, ...version })),
  );
  const row = ({ chapter, effective, source, summary }) =>
    h(
      "li",
      h("a", { href: amendmentLink(chapter, effective) }, day(effective)),
      h("b", chapter),
      h("div", summary, h("small", source)),
    );
  all.sort((a, b) => b.effective.localeCompare(a.effective));
  return all.length > 0 && section("Amendments", h("ul.amendments.card", all.map(row)));
}

export function compareView({ chapter, from, to }) {
  const option = (each) =>
    h("option", { value: each.chapter, selected: each.chapter === chapter }, `${each.chapter} ${each.title}`);
  const side = (name, value) => Object.assign(dateInput(name, value), { required: true });
  const form = h(
    "form.inline",
    { onsubmit: submitTo("compare") },
    labelled(
      "Chapter",
      h("select", { name: "chapter" }, h("option", { value: "" }, "All chapters"), book.chapters.map(option)),
    ),
    labelled("From", side("from", from)),
    labelled("To", side("to", to)),
    h("button.button.primary", "Compare"),
  );
  const top = heading(
    "Compare",
    "What changed",
    h("p.lead", "The rules of two dates, and the answers that differ."),
    form,
  );
  if (!from || !to) return [top, amendments()];
  const result = h("div", { "aria-live": "polite" }, h("p.lead", "Comparing the rules of both dates…"));
  // A frame can't report a refusal, so the comparison is made first. The server keeps it for the frame.
  get("v1/diff", { chapter, from, to })
    .then(() => blackline({ chapter, from, to }), problem)
    .then((content) => fill(result, content));
  return [top, result];
}
