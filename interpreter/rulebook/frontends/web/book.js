// What the served rules declare. Every form, card and figure is made from this.

import { get } from "./api.js";

export const book = {
  questions: {},
  inputs: {},
  chapters: [],
  families: [],
  samples: [],
  reads: {},
  steps: {},
  currencies: {},
  notice: "",
};

export async function loadBook() {
  Object.assign(book, await get("page/declarations"));
}

export const chapterNamed = (number) => book.chapters.find((each) => each.chapter === number);

/** An answer's own chapter, which reads the others. It is first in `versions`, but an object puts number keys first. */
export function ownChapter(versions) {
  const chapters = Object.keys(versions);
  const isRead = (number) => chapters.some((other) => other !== number && book.reads[other]?.includes(number));
  return chapters.find((number) => !isRead(number)) ?? chapters[0];
}

/** With a chapter, money is in that chapter's currency. */
export function fieldsOf(question, chapter) {
  const { fields } = book.questions[question].result;
  const currency = Object.hasOwn(book.currencies, chapter) && book.currencies[chapter];
  const inCurrency = (key, value) => (key === "unit" && value.currency ? currency : value);
  return currency ? JSON.parse(JSON.stringify(fields), inCurrency) : fields;
}

/** A tick as its traders say it, such as "half of a 32nd", where its chapter quotes prices in fractions. */
export function tickAsFraction({ question, value, versions }) {
  // A step with no worth is not a step of the price.
  if (question !== "tick" || value.value == null) return undefined;
  const chapter = ownChapter(versions);
  const steps = Object.entries(book.steps[chapter]?.[versions[chapter]] ?? {});
  return steps.find(([size]) => Number(size) === Number(value.size))?.[1];
}

export const sampleOf = (question, chapter) =>
  book.samples.find((each) => each.question === question && (!chapter || each.chapter === chapter));
