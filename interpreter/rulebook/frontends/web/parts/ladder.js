// A list of levels, such as strikes, drawn like a ruler: the coarser a level's step, the taller its rung.

import { book, fieldsOf } from "../book.js";
import { h, responsive, svg } from "../dom.js";
import { count } from "../format.js";

const MARGIN = 22;
const BASE = 104;
const LABEL_WIDTH = 54;
const MOST_STEPS = 4;
// How many of the coarsest steps may lie between two labels.
const ROUND = [1, 2, 4, 8, 20, 40, 100];

// Whole numbers, to find steps without a float's error. They place marks, and are never shown as levels.
const SCALE = 1e8;
const scaled = (text) => Math.round(Number(text) * SCALE);

/** A result is a ladder if it has a list of numbers and, in the same unit, one number that is its centre. */
export function ladderFields(question) {
  const fields = Object.entries(fieldsOf(question));
  const [list, spec] = fields.find(([, each]) => each.kind === "list" && each.item.kind === "number") ?? [];
  const unit = spec?.item.unit?.name;
  const [centre] = fields.find(([, each]) => unit && each.kind === "number" && each.unit?.name === unit) ?? [];
  return centre && { list, centre, unit };
}

/** The number that a ladder is built round. */
export const ladderInput = (question) =>
  Object.keys(book.questions[question].inputs).find((name) => book.inputs[name].kind === "number");

/** The strike with which a printed symbol ends, if it has one. */
export const strikeOf = (contract) => contract.match(/ \D([\d.]+)$/)?.[1];

function rungsOf(levels) {
  const places = levels.map(scaled);
  const gaps = places.slice(1).map((at, before) => at - places[before]);
  const regular = gaps.filter((gap, place) => gap > 0 && gap === gaps[place + 1]);
  const steps = [...new Set(regular)].sort((a, b) => b - a).slice(0, MOST_STEPS);
  const tierOf = (at) => [...steps, 1].findIndex((step) => at % step === 0);
  return { steps, rungs: levels.map((text, place) => ({ text, at: places[place], tier: tierOf(places[place]) })) };
}

function drawing(rungs, step, centre, own, width) {
  const places = rungs.map((rung) => rung.at);
  const [low, high] = [Math.min(...places), Math.max(...places)];
  const x = (at) => MARGIN + ((at - low) / (high - low)) * (width - 2 * MARGIN);
  const roomy = ROUND.map((times) => times * step).find((each) => x(low + each) - x(low) >= LABEL_WIDTH);
  const named = step && roomy ? rungs.filter((rung) => rung.at % roomy === 0) : [rungs[0], rungs.at(-1)];
  const flag = ({ at, label }, kind, top) => {
    const leftward = x(at) > width - 7.5 * label.length;
    return [
      svg(`path.flag.${kind}`, { d: `M${x(at)} ${BASE}V${top}` }),
      svg(`circle.flag.${kind}`, { cx: x(at), cy: top, r: 4 }),
      svg(
        `text.flag.${kind}`,
        { x: x(at) + (leftward ? -10 : 10), y: top + 4, "text-anchor": leftward ? "end" : "start" },
        label,
      ),
    ];
  };
  const thickness = Math.max(1, Math.min(4, width / rungs.length / 4));
  const summary = `${rungs.length} levels from ${rungs[0].text} to ${rungs.at(-1).text}; ${centre.label}`;
  return svg(
    "svg",
    { width, height: BASE + 26, role: "img", "aria-label": summary },
    rungs.map(({ at, tier, text }) =>
      svg(
        `path.rung.tier-${tier}`,
        { d: `M${x(at)} ${BASE}v${-52 * 0.62 ** tier}`, "stroke-width": thickness },
        svg("title", text),
      ),
    ),
    svg("path.axis", { d: `M0 ${BASE}H${width}` }),
    named.map(({ at, text }) => svg("text.scale", { x: x(at), y: BASE + 19, "text-anchor": "middle" }, text)),
    flag(centre, "centre", 10),
    own && own.at >= low && own.at <= high && flag(own, "own", 32),
  );
}

/** Null if the answer is no ladder. */
export function ladder({ question, contract, value }) {
  const fields = ladderFields(question);
  if (!fields || !(value[fields.list]?.length > 1) || value[fields.centre] == null) return null;
  const { steps, rungs } = rungsOf(value[fields.list]);
  const [headline] = book.questions[question].headline;
  const slot = `{${fields.centre}}`;
  const label = (headline?.includes(slot) ? headline : slot).replace(slot, value[fields.centre]);
  const centre = { at: scaled(value[fields.centre]), label };
  const ownLevel = strikeOf(contract);
  const own = ownLevel && { at: scaled(ownLevel), label: contract };
  const places = new Set(rungs.map((rung) => rung.at));
  const key = (step, tier) => {
    const within = rungs.filter(({ at }) => at % step === 0 && (places.has(at - step) || places.has(at + step)));
    const range = within.length > 0 && ` from ${within[0].text} to ${within.at(-1).text}`;
    return range && h(`li.tier-${tier}`, h("b", `Steps of ${step / SCALE}`), range);
  };
  return h(
    "figure.ladder",
    responsive("div", (width) => drawing(rungs, steps[0], centre, own, width)),
    h("figcaption", h("ul", steps.map(key)), h("span", count(rungs.length, fields.unit))),
  );
}
