// How a chapter stands today: whether it trades, what it rests on, and how far it is confirmed.

import { h } from "../dom.js";
import { day } from "../format.js";

const STATUSES = {
  trading: "Trades today",
  unknown: "Listings not in the texts held",
  not_started: "Not yet in force",
  ended: "No longer trades",
};

export function freshness({ status, rests_on, secondary, confirmed_through }) {
  const confirmed = confirmed_through ? `Confirmed through ${day(confirmed_through)}` : "No date of confirmation is given";
  const basis = `Rests on ${secondary ? "secondary sources: " : ""}${rests_on.join("; ")}`;
  return h("p.freshness", status && h(`span.status.${status}`, STATUSES[status]), h("small", `${confirmed}. ${basis}.`));
}
