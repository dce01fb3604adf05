import { book } from "../book.js";
import { h, section } from "../dom.js";
import { link } from "../links.js";
import { chips, contractLink } from "../parts/answer.js";
import { freshness } from "../parts/freshness.js";

const STARTS_SHOWN = 8;
// Within a family, chapters stand in this order.
const STATUSES = ["trading", "unknown", "not_started", null, "ended"];

function chapterRow(chapter) {
  const { products, kind } = chapter;
  const first = (code) => book.chapters.find((each) => each.products.some((product) => product.code === code));
  const productLink = ({ code, name }) =>
    h(
      "a.symbol",
      { href: link("contract", { contract: first(code) === chapter ? code : `${code} ${kind}` }), title: name },
      code,
    );
  return h(
    "li",
    h("span.number", chapter.chapter, h("small", chapter.exchange)),
    h(
      "div",
      h("a.title", { href: link("chapter", { chapter: chapter.chapter }) }, chapter.title),
      freshness(chapter),
    ),
    chips(products.map(productLink)),
  );
}

export function homeView() {
  const chaptersOf = (family) =>
    STATUSES.flatMap((status) => book.chapters.filter((each) => each.family === family && each.status === status));
  const having = (status) => book.families.flatMap(chaptersOf).filter((each) => each.status === status);
  const listed = having("trading");
  const starts = (listed.length ? listed : having("unknown")).map((each) => each.suggested);
  const spread = starts.filter((_, place) => place % Math.ceil(starts.length / STARTS_SHOWN) === 0);
  const group = (family) => section(family, h("ul.chapters.card", chaptersOf(family).map(chapterRow)));
  return [
    h(
      "header.heading.hero",
      h("h1", "Ask the rulebook"),
      h(
        "p.lead",
        "Type a symbol and a trade date. Each answer is worked out from the texts held for that day, cites the rule that decided it, and says what is uncertain.",
      ),
      spread.length > 0 &&
        h(
          "p.chips",
          h("small", "Try"),
          spread.map((contract) => contractLink(contract)),
        ),
    ),
    book.families.map(group),
  ];
}
