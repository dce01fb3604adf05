// The dates among some answers, drawn to scale. A date is any result field that is declared as one.

import { fieldsOf } from "../book.js";
import { h, responsive, svg } from "../dom.js";
import { DAY, capital, clock, count, dayNumber, fullDay, monthName, title, words } from "../format.js";
import { isRows } from "./answer.js";

const LABEL_WIDTH = 132;
const MARGIN = 14;
const AXIS = 40;

const isDated = (spec) => spec.kind === "date" || spec.kind === "instant";

function labelOf(question, field) {
  if (field === "date" || field === "time") return words(question);
  return words(field.includes("_") ? field : `${question} ${field}`);
}

function eventsIn({ question, value, owner }) {
  const events = new Map();
  for (const [field, spec] of Object.entries(fieldsOf(question))) {
    // A variant of the answer's own date, such as the day first scheduled, is news only where it differs.
    if (!isDated(spec) || !value[field] || (field.endsWith("_date") && value[field] === value.date)) continue;
    const iso = value[field].slice(0, 10);
    const label = owner ? `${owner} ${labelOf(question, field)}` : capital(labelOf(question, field));
    const time = spec.kind === "instant" ? clock(value[field]) : events.get(iso + label)?.time;
    events.set(iso + label, { iso, label, owner, time });
  }
  return [...events.values()];
}

function spansIn({ question, value }) {
  const { start, end } = fieldsOf(question);
  if (!value.start || !value.end || !isDated(start) || !isDated(end)) return [];
  return [{ from: dayNumber(value.start), to: dayNumber(value.end), label: title(question) }];
}

/** The days in an answer's tables, such as a schedule. They are too many to name. */
function scheduleIn({ question, value }) {
  return Object.entries(fieldsOf(question))
    .filter(([field, spec]) => isRows(spec) && value[field])
    .flatMap(([field, spec]) => {
      const dated = Object.keys(spec.item.fields).filter((name) => isDated(spec.item.fields[name]));
      return value[field].flatMap((row) => dated.filter((name) => row[name]).map((name) => dayNumber(row[name])));
    });
}

function ticks(first, last, most) {
  const monthOf = (number) => {
    const date = new Date(number * DAY);
    return date.getUTCFullYear() * 12 + date.getUTCMonth();
  };
  const [from, to] = [monthOf(first), monthOf(last)];
  const step = [1, 2, 3, 6, 12, 24, 60, 120, 600, 6000].find((each) => (to - from) / each <= most) ?? 60000;
  const found = [];
  for (let month = Math.ceil(from / step) * step; month <= to; month += step) {
    const year = Math.floor(month / 12);
    const at = Date.UTC(year, month % 12) / DAY;
    if (at >= first) found.push({ at, text: month % 12 ? monthName(month % 12) : String(year) });
  }
  return found;
}

function drawing(stops, { spans, minor }, today, width, inRow) {
  const all = [...stops.map((stop) => stop.at), ...minor];
  const [first, last] = [Math.min(...all), Math.max(...all)];
  const x = (at) => MARGIN + ((at - first) / (last - first)) * (width - 2 * MARGIN);
  const height = inRow ? 92 : 56;
  const leader = ({ at, kind }, place) => {
    const end = (place * width) / stops.length + 1;
    return svg(`path.leader.${kind}`, { d: `M${x(at)} ${AXIS}v14C${x(at)} 80 ${end} 62 ${end} ${height}` });
  };
  return svg(
    "svg",
    { width, height, "aria-hidden": "true" },
    ticks(first, last, width / 72).map(({ at, text }) => [
      svg("path.grid", { d: `M${x(at)} 20V${AXIS}` }),
      svg("text.scale", { x: x(at), y: 13, "text-anchor": "middle" }, text),
    ]),
    svg("path.axis", { d: `M0 ${AXIS}H${width}` }),
    svg("path.ahead", { d: `M${x(today)} ${AXIS}H${x(last)}` }),
    spans.map(({ from, to, label }) =>
      svg(
        "rect.span",
        { x: x(from), y: AXIS - 9, width: Math.abs(x(to) - x(from)), height: 18, rx: 3 },
        svg("title", label),
      ),
    ),
    minor.map((at) => svg("path.minor", { d: `M${x(at)} ${AXIS - 5}v10` })),
    inRow && stops.map(leader),
    stops.map(({ at, kind }) => svg(`circle.stop.${kind}`, { cx: x(at), cy: AXIS, r: 5.5 })),
  );
}

function distance(days) {
  const size = Math.abs(days);
  const text = size > 1095 ? `${(size / 365.25).toFixed(1)} years` : count(size, "day");
  return days > 0 ? `in ${text}` : `${text} earlier`;
}

/** Null if the answers hold no day but the trade date. An answer about another contract names it as its `owner`. */
export function timeline(answers, as_of) {
  const dates = { spans: answers.flatMap(spansIn), minor: [...new Set(answers.flatMap(scheduleIn))] };
  const today = dayNumber(as_of);
  const events = [{ iso: as_of, label: "Trade date" }, ...answers.flatMap(eventsIn)];
  const stops = [...new Set(events.map((event) => event.iso))].sort().map((iso) => {
    const on = events.filter((event) => event.iso === iso);
    return {
      iso,
      on,
      at: dayNumber(iso),
      kind: iso === as_of ? "now" : on.every((each) => each.owner) ? "other" : "own",
    };
  });
  if (stops.length < 2) return null;
  const entry = ({ iso, on, at, kind }) =>
    h(
      `li.${kind}`,
      h("time", { datetime: iso }, fullDay(iso)),
      on.map(({ label, time }) => h("span", label, time && `, ${time}`)),
      at !== today && h("small", distance(at - today)),
    );
  return responsive("div.timeline", (width) => {
    const inRow = width / stops.length >= LABEL_WIDTH;
    return [drawing(stops, dates, today, width, inRow), h(inRow ? "ol.in-row" : "ol", stops.map(entry))];
  });
}
