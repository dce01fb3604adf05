// What the served rules declare. Every form, card and figure is made from this.

import { get } from "./api.js";

export const book = { questions: {}, inputs: {}, chapters: [], samples: [] };

export async function loadBook() {
  Object.assign(book, await get("page/declarations"));
}

export const chapterNamed = (number) => book.chapters.find((each) => each.chapter === number);

export const fieldsOf = (question) => book.questions[question].result.fields;

export const sampleOf = (question, chapter) =>
  book.samples.find((each) => each.question === question && (!chapter || each.chapter === chapter));
