# yaml-language-server: $schema=../../schemas/template.schema.json
format: 1
template: thirty_seconds
title: Prices quoted in points and 32nds
needs:
  parts_of_a_32nd: Into how many parts the third digit of a quote divides a 32nd.

rules:
  quote_in_32nds:
    summary: The points, two digits of 32nds, and the first decimal of what is left of a 32nd.
    require:
      - that: is_multiple(thirty_seconds, 1 / parts_of_a_32nd)
        error: bad_input
        text: "{price} is not a multiple of 1/{parts_of_a_32nd} of a 32nd, so it has no quote in 32nds."
    let:
      sign: if price < 0 then "-" else ""
      whole_points: whole(floor_to(abs(price), 1))
      thirty_seconds: (abs(price) - whole_points) * 32
      whole_32nds: whole(floor_to(thirty_seconds, 1))
      third_digit: whole(floor_to((thirty_seconds - whole_32nds) * 10, 1))
    text: "{sign}{whole_points}-{digits(whole_32nds, 2)}{third_digit}"
