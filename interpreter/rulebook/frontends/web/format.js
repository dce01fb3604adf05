// Values as people read them. Decimals stay text throughout, and times stay in the zone that they came in.

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const WEEKDAYS = "Sun Mon Tue Wed Thu Fri Sat".split(" ");
export const NOT_HELD = "not in the texts held";
export const DAY = 86_400_000;

export const words = (name) => name.replaceAll("_", " ");
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const title = (name) => capital(words(name));
export const count = (number, noun) => `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;

export const dayNumber = (iso) => Date.parse(iso.slice(0, 10)) / DAY;
export const dayBefore = (iso) => new Date(Date.parse(iso) - DAY).toISOString().slice(0, 10);
export const monthName = (index) => MONTHS[index];
export const day = (iso) => `${Number(iso.slice(8, 10))} ${MONTHS[iso.slice(5, 7) - 1]} ${iso.slice(0, 4)}`;
export const fullDay = (iso) => `${WEEKDAYS[new Date(iso.slice(0, 10)).getUTCDay()]} ${day(iso)}`;

export function clock(iso) {
  const [, time, offset] = iso.match(/T(\d\d:\d\d(?::(?!00)\d\d)?)[^+-]*(.*)/);
  return `${time}\u00a0UTC${offset.replace(/:00$/, "").replace(/^(.)0/, "$1").replace("-", "\u2212")}`;
}

function number(text, unit) {
  const [, sign, whole, rest] = text.match(/^(-?)(\d*)(.*)$/);
  const digits = unit?.prefix ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole;
  return `${sign}${unit?.prefix ?? ""}${digits}${rest}${unit?.suffix ?? ""}`;
}

export function format(value, spec) {
  if (value == null) return spec.if_none ?? NOT_HELD;
  switch (spec.kind) {
    case "boolean":
      return value ? "yes" : "no";
    case "number":
      return number(value, spec.unit);
    case "integer":
      return value.toLocaleString("en-US");
    case "date":
      return fullDay(value);
    case "instant":
      return `${fullDay(value)}, ${clock(value)}`;
    case "list":
      return value.map((item) => format(item, spec.item)).join(", ") || "(empty)";
    case "table":
    case "record":
      return Object.entries(value)
        .map(([key, item]) => `${words(key)} ${format(item, spec.item ?? spec.fields[key])}`)
        .join(", ");
    default:
      return spec.choices ? words(value) : String(value);
  }
}
