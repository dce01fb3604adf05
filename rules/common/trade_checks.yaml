# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: trade_checks
title: Whether a trade may be made, in a future or an option
added_names: [
  block_or_efrp_venues, block_venues, efrp_venues, floor_venues, listing_if_known, may_trade_on_holidays, screen_name,
  screen_venue,
]
uses: [cycles, early_closes, unfiled_tables]
assumes:
  - A trade with no 'venue' is made on the Exchange's screen, in the hours of the chapter's calendar.
  - A block or an EFRP may stand although the screen is closed, and only a block has a minimum size.
needs:
  ever_listed: False for a month before the product's first or after its last.
  is_listed: Whether the series is listed on the trade date, or none if no text held gives the cycle.
  last_trading_day: The day on which trading ends.
  end_of_trading: The instant at which trading ends.
  price_verdict: Whether the price is allowed (none if the texts can't tell) and why, as the fields 'valid' and 'reason'.
instrument: {listed: is_listed, ever_listed: ever_listed}

rules:
  screen_venue: {summary: The venue of a trade for which none is given., choice: screen}
  screen_name: {summary: What reasons call that venue., text: the screen}
  floor_venues: {summary: The venues that keep the hours of the floor., value: [choice: open_outcry]}
  block_venues: {summary: The venues that take only blocks., value: [choice: block]}
  efrp_venues: {summary: The venues that take only exchanges for related positions., value: [choice: efrp]}
  block_or_efrp_venues: {summary: The venues that take both., value: []}
  may_trade_on_holidays: {summary: Whether the screen may open on a weekday holiday., value: false}

  trade_venue: if given(venue) then venue else screen_venue

  traded_contracts:
    summary: A spread's legs, or else the contract itself.
    value: if count(this.legs) > 0 then [leg.contract for leg in this.legs] else [this]

  floor_is_open:
    summary: Whether the product trades on the floor at the time. A chapter whose texts say replaces this.
    value: none

  session_day:
    summary: The calendar day on which the session that holds the time closes.
    value: if time >= opens_at(date_of(time) + 1, trading_calendar) then date_of(time) + 1 else date_of(time)

  is_in_session:
    called: the time is in the session
    summary: The time lies in the trade date's own hours, and not in a break.
    value: >-
      is_business_day(as_of, open_days)
      and opens_at(as_of, trading_calendar) <= time < closes_at(as_of, trading_calendar)
      and not any(first(gap) <= time < last(gap) for gap in session_breaks(as_of, trading_calendar))

  is_in_holiday_session:
    called: the time is in a holiday's session
    summary: The time lies in the usual hours of a weekday that is a holiday.
    value: >-
      may_trade_on_holidays and weekday_of(session_day) not in [saturday, sunday]
      and not is_business_day(session_day, trading_calendar)
      and opens_at(session_day, trading_calendar) <= time < closes_at(session_day, trading_calendar)
      and not any(first(gap) <= time < last(gap) for gap in session_breaks(session_day, trading_calendar))

  market_verdict:
    cite: <market_hours_rule>
    summary: The market must be open.
    require:
      - that: >-
          not given(time) or as_of in
          [date_of(time), following(date_of(time), trading_calendar), following(session_day, trading_calendar)]
        error: bad_input
        text: The time {time} is not on the trade date {as_of}. Give the time as 'as_of', and leave 'time' out.
    match: first
    cases:
      - when: given(time) and is_in_holiday_session
        fields: {valid: none, reason: {text: "{session_day} is a holiday, and no text held gives its hours"}}
      - when: given(time) and trade_venue in block_venues + efrp_venues + block_or_efrp_venues and not is_in_session
        fields: {valid: none, reason: {text: "{screen_name} is closed, and a trade made off it may stand all the same"}}
      - when: not is_business_day(as_of, open_days)
        fields: {valid: false, reason: {text: "the market is closed on {as_of}"}}
      - when: given(time) and not is_in_session
        fields: {valid: false, reason: {text: "the market is closed at {time_of(time)} on {date_of(time)}"}}
      - when: trade_venue in floor_venues and is_none(floor_is_open)
        fields: {valid: none, reason: {text: no text held gives the hours of the floor}}
      - when: trade_venue in floor_venues and not is_none(floor_is_open) and not floor_is_open
        fields: {valid: false, reason: {text: "{product} is not trading on the floor"}}
      - when: otherwise
        note: {name: usual_close, when: "given(time) and time >= at(as_of, 12:00) and may_close_early(as_of)"}
        fields: {valid: true, reason: {text: the market is open}}

  listing_if_known: {summary: "Whether the series is listed, or none if no text held says.", value: is_listed}

  life_verdict:
    summary: The contract must be listed, and must not have stopped trading.
    let:
      has_stopped: as_of >= last_trading_day and (if given(time) then time >= end_of_trading else as_of > last_trading_day)
    match: first
    cases:
      - when: not ever_listed
        fields: {valid: false, reason: {text: "{this.symbol} was never listed"}}
      - when: has_stopped
        rests_on: has_stopped
        fields:
          valid: false
          reason: {text: "{this.symbol} stopped trading at {time_of(end_of_trading)} on {last_trading_day}"}
      - when: is_delisted
        fields: {valid: false, reason: {text: "{product} has been delisted"}}
      - when: is_none(listing_if_known)
        fields: {valid: none, reason: {text: "no text held says whether {this.symbol} is listed on {as_of}"}}
      - when: not listing_if_known
        rests_on: listing_if_known
        fields: {valid: false, reason: {text: "{this.symbol} is not listed on {as_of}"}}
      - when: otherwise
        rests_on: listing_if_known
        fields: {valid: true, reason: {text: it is listed}}

  strike_verdict:
    summary: An option's strike must be one that could be listed. A chapter of options replaces this.
    fields: {valid: true, reason: {text: it has no strike}}

  size_verdict:
    summary: A block must reach the minimum of its session. Other trades have no minimum.
    match: first
    cases:
      - when: given(quantity) and quantity == 0
        fields: {valid: false, reason: {text: a trade is of one contract or more}}
      - when: trade_venue not in block_venues + block_or_efrp_venues
        fields: {valid: true, reason: {text: no minimum applies}}
      - when: count(block_minimums) == 0 or count(this.legs) > 0
        fields: {valid: none, reason: {text: no text held gives the minimum for a block}}
      - when: not given(quantity)
        fields: {valid: none, reason: {text: "a block has a minimum size, so give 'quantity'"}}
      - when: abs(quantity) >= max(block_minimums)
        rests_on: block_minimums
        fields: {valid: true, reason: {text: it is large enough for a block}}
      - when: trade_venue in block_or_efrp_venues
        fields:
          valid: none
          reason: {text: "a block may need {max(block_minimums)} contracts and an EFRP needs none, so give 'venue' as one of them"}
      - when: abs(quantity) < min(block_minimums)
        fields:
          valid: false
          reason: {text: "{abs(quantity)} contracts are under the block minimum of {min(block_minimums)}"}
      - when: otherwise
        fields:
          valid: none
          reason: {text: "a block needs {min(block_minimums)} to {max(block_minimums)} contracts, by the time of day"}

answers:
  valid_trade:
    let:
      verdicts: >-
        [market_verdict] + [each.life_verdict for each in traded_contracts]
        + [strike_verdict, (price_verdict with purpose = "trade" and venue = trade_venue), size_verdict]
      objections: each.reason for each in verdicts if not or_else(each.valid, true)
      doubts: each.reason for each in verdicts if is_none(each.valid)
    fields:
      valid: if count(objections) == 0 and count(doubts) > 0 then none else all(or_else(each.valid, true) for each in verdicts)
      reasons: if count(objections) > 0 then objections else doubts
