# yaml-language-server: $schema=../schemas/questions.schema.json
format: 1

inputs:
  maturity: {type: date, summary: The day on which the note or bond matures.}
  issued:
    called: the issue date
    type: date
    summary: The day on which it was issued. For a note that was reopened as a shorter one, the day of the reopening.
    optional: true
  inflation_indexed:
    called: the security is inflation-indexed
    type: boolean
    summary: Whether its principal follows inflation, as that of TIPS does.
    optional: true
  floating_rate:
    called: the security has a floating rate
    type: boolean
    summary: Whether its coupon floats.
    optional: true
  delivery_date: {type: date, summary: The day on which it is delivered.}

questions:
  deliverable:
    summary: Whether a note or bond may be delivered on a future.
    about: series
    headline: "{deliverable}: {reason}"
    inputs:
      maturity:
      issued:
      inflation_indexed:
      floating_rate:
    added_inputs: [inflation_indexed, floating_rate]
    result:
      deliverable: {type: boolean, summary: Whether it is of the contract's grade.}
      reason: {type: text, summary: Why.}

  conversion_factor:
    summary: The factor by which a future's price is multiplied when a note or bond is delivered.
    about: series
    headline: "{factor}"
    inputs:
      coupon: The security's yearly coupon, in percent.
      maturity:
    result:
      factor: {type: number, summary: "The factor, to four places."}

  invoice:
    summary: What the long pays for the notes or bonds delivered on one contract.
    about: series
    headline: "{amount}"
    inputs:
      price: The future's settlement price, in points or in 32nds.
      coupon: The security's yearly coupon, in percent.
      maturity:
      delivery_date:
    result:
      principal: {type: number, unit: dollars, summary: The point value times the price times the conversion factor.}
      accrued: {type: number, unit: dollars, summary: The interest from the last coupon to the day of delivery.}
      amount: {type: number, unit: dollars, summary: The two together.}

  delivery_dates:
    summary: The first and last days for notices and deliveries of notes or bonds.
    about: series
    headline: "delivered from {first_delivery} to {last_delivery}"
    added_fields: [first_notice]
    result:
      first_intention: {type: date, summary: The first day on which a short may give notice.}
      first_delivery: {type: date, summary: The first day of delivery.}
      last_intention: {type: date, summary: The last day on which a short may give notice.}
      last_delivery: {type: date, summary: The last day of delivery.}
      first_notice:
        type: date
        optional: true
        summary: First notice day, by which traders roll. It is the business day before the first day of delivery.
