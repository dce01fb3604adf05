import { book } from "../book.js";
import { h } from "../dom.js";
import { count, day } from "../format.js";
import { link } from "../links.js";
import { chips, contractLink } from "../parts/answer.js";

const STARTS_SHOWN = 6;

/** A contract from the chapter's examples, with a day on which it traded if one of them shows that. */
function startOf({ chapter }) {
  const samples = book.samples.filter(
    (each) => each.chapter === chapter && book.questions[each.question].about !== "product",
  );
  return samples.find((each) => book.questions[each.question].while_trading) ?? samples[0];
}

function chapterRow(chapter) {
  const { products, versions, kind } = chapter;
  const first = (code) => book.chapters.find((each) => each.products.some((product) => product.code === code));
  const productLink = ({ code, name }) =>
    h(
      "a.symbol",
      { href: link("contract", { contract: first(code) === chapter ? code : `${code} ${kind}` }), title: name },
      code,
    );
  return h(
    "li",
    h("span.number", chapter.chapter),
    h(
      "div",
      h("a.title", { href: link("chapter", { chapter: chapter.chapter }) }, chapter.title),
      h("small", `${count(versions.length, "version")} · since ${day(versions[0].effective)}`),
    ),
    chips(products.map(productLink)),
  );
}

export function homeView() {
  const starts = book.chapters.map(startOf).filter(Boolean);
  const spread = starts.filter((_, place) => place % Math.ceil(starts.length / STARTS_SHOWN) === 0);
  const exchanges = [...new Set(book.chapters.map((chapter) => chapter.exchange))];
  return [
    h(
      "header.heading.hero",
      h("h1", "Ask the rulebook"),
      h(
        "p.lead",
        "Type a symbol and a trade date. Each answer is exact, comes from the rules in force that day, and cites the one that decided it.",
      ),
      spread.length > 0 &&
        h(
          "p.chips",
          h("small", "Try"),
          spread.map(({ contract, as_of }) => contractLink(contract, as_of)),
        ),
    ),
    exchanges.map((exchange) =>
      h(
        "section",
        h("h2", exchange),
        h("ul.chapters.card", book.chapters.filter((each) => each.exchange === exchange).map(chapterRow)),
      ),
    ),
  ];
}
