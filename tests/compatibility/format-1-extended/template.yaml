format: 1
template: points
title: What a point is worth
instrument: {sessions: quay}
rules:
  worth: {cite: <chapter>.C, called: the worth of a point, value: 10}
answers:
  price_value: {fields: {amount: price * worth}}
amendments:
  - {effective: 2027-01-11, source: Notice 2, chapters: ["QUAY:460"], rules: {worth: {cite: <chapter>.C, value: 20}}}
