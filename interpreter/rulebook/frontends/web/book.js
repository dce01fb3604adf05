// What the served rules declare. Every form, card and figure is made from this.

import { get } from "./api.js";

export const book = { questions: {}, inputs: {}, chapters: [], samples: [], currencies: {}, notice: "" };

export async function loadBook() {
  Object.assign(book, await get("page/declarations"));
}

export const chapterNamed = (number) => book.chapters.find((each) => each.chapter === number);

/** With a chapter, money is in that chapter's currency. */
export function fieldsOf(question, chapter) {
  const { fields } = book.questions[question].result;
  const currency = Object.hasOwn(book.currencies, chapter) && book.currencies[chapter];
  const inCurrency = (key, value) => (key === "unit" && value.currency ? currency : value);
  return currency ? JSON.parse(JSON.stringify(fields), inCurrency) : fields;
}

export const sampleOf = (question, chapter) =>
  book.samples.find((each) => each.question === question && (!chapter || each.chapter === chapter));
