format: 1
amends: calendar quay
closed: {2027-03-08: Invented}
