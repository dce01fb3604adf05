import { Failure } from "../api.js";
import { h } from "../dom.js";
import { day, title } from "../format.js";
import { here, link } from "../links.js";

/** The server's messages name the command line's flags. Here those are fields of a form. */
export const forPage = (message) =>
  message
    .replaceAll("--as-of", "as of")
    .replace(
      /--(date-order|decimal|encoding|delimiter|sheet)\b/g,
      (_, flag) => `the file option “${flag.replace("-", " ")}”`,
    )
    .replace("'rulebook chapters'", "The Chapters page");

export function problem(error) {
  if (!(error instanceof Failure)) console.error(error);
  const { view, parameters } = here();
  const as_of = error.message.match(/(?:--as-of|starts on) (\d{4}-\d\d-\d\d)/)?.[1];
  return h(
    "div.problem",
    { role: "alert" },
    h("strong", title(error.code ?? "page_fault")),
    h("p", forPage(error.message)),
    as_of && h("a", { href: link(view, { ...parameters, as_of }) }, `See it on ${day(as_of)}`),
  );
}
