// Shows the view that the address names, and keeps up with the server's rules.

import { get, optional } from "./api.js";
import { book, loadBook } from "./book.js";
import { fill, h, heading } from "./dom.js";
import { here, submitTo } from "./links.js";
import { problem } from "./parts/problem.js";
import { askView } from "./views/ask.js";
import { chapterView } from "./views/chapter.js";
import { compareView } from "./views/compare.js";
import { contractView } from "./views/contract.js";
import { fileView } from "./views/file.js";
import { homeView } from "./views/home.js";

const VIEWS = new Map(
  Object.entries({
    home: homeView,
    contract: contractView,
    ask: askView,
    chapter: chapterView,
    compare: compareView,
    file: fileView,
  }),
);
const POLL_MILLISECONDS = 1500;

const main = document.querySelector("main");
const search = document.querySelector("#search");
let latest = 0;

async function contentOf(view, parameters) {
  if (!VIEWS.has(view))
    return heading("Not found", "There is no such page", h("a", { href: "#/" }, "See the chapters"));
  try {
    return await VIEWS.get(view)(parameters);
  } catch (error) {
    return [heading("No answer", parameters.contract ?? "This can't be shown"), problem(error)];
  }
}

async function show({ arriving }) {
  const turn = ++latest;
  const { view, parameters } = here();
  search.elements.contract.value = parameters.contract ?? "";
  search.elements.as_of.value = parameters.as_of ?? "";
  main.ariaBusy = "true";
  const content = await contentOf(view, parameters);
  if (turn !== latest) return;
  fill(main, content);
  main.ariaBusy = "false";
  document.title = `${main.querySelector("h1").textContent} · rulebook`;
  for (const tab of document.querySelectorAll("[data-views]")) {
    tab.ariaCurrent = tab.dataset.views.split(" ").includes(view) ? "page" : null;
  }
  if (arriving) {
    main.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
  const target = main.querySelector("[data-arrive]");
  target?.scrollIntoView({ block: target.dataset.arrive });
}

function listProducts() {
  const products = book.chapters
    .toSorted((a, b) => (a.status === "ended") - (b.status === "ended"))
    .flatMap((chapter) => chapter.products)
    .reverse();
  const names = new Map(products.map(({ code, name }) => [code, name]));
  fill(
    document.querySelector("#products"),
    [...names].reverse().map(([value, name]) => h("option", { value }, name)),
  );
}

function showReloadError(error) {
  const text = "The last edit to the rules is broken. These answers come from the last good rules.";
  fill(document.querySelector("#banner"), error && h("div.problem", h("strong", text), h("pre", error.message)));
}

async function follow(before) {
  const status = before ? ((await optional(get("v1/status"))) ?? before) : await get("v1/status");
  if (status.reload) setTimeout(follow, POLL_MILLISECONDS, status);
  if (status.reload_error?.message !== before?.reload_error?.message) showReloadError(status.reload_error);
  if (status.loads === before?.loads && status.fingerprint === before?.fingerprint) return;
  await loadBook();
  fill(document.querySelector("#edition"), `rulebook ${status.version} · rules `, h("code", status.fingerprint));
  fill(document.querySelector("#notice"), book.notice);
  listProducts();
  if (!before) addEventListener("hashchange", () => show({ arriving: true }));
  await show({ arriving: false });
}

search.addEventListener("submit", submitTo("contract"));
document.querySelector("#skip").addEventListener("click", () => main.focus());
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("input, textarea, select")) return;
  event.preventDefault();
  search.elements.contract.select();
});
follow().catch((error) => fill(main, problem(error)));
