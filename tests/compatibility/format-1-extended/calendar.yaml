format: 1
calendar: quay
title: An invented market's days
source: Invented
confirmed: {from: 2020-01-01, through: 2040-12-31, note: The holidays are projected.}
weekend: [saturday, sunday]
sessions: {zone: Europe/Berlin, opens: 22:00, closes: 18:00}
early_closes: {2027-03-05: 12:00}
