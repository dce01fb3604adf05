"""This package puts rules into words, in three ways.

Statements are the author's own sentences. `placeholders` works out their figures, which `figures` formats.
`worked_examples` and `example_lines` add examples, `sections` gathers these by paragraph, and `paragraph_rules` tells
whether a statement is older than its logic.

The logic is generated from the checked rules. `vocabulary` holds their trees, as `simplifying` leaves them.
`definitions`, `expressions`, `formulas`, `terms` and `phrases` word one rule, and `placing` finds its paragraph.
`chapter` builds the whole chapter from the types in `text`, and `excerpts` cuts one rule out of it. `reading` joins
statements and logic for `rulebook read`, and `layout` makes a document of them.

Reasons say why one answer is what it is. `reasons` finds the statement that decided it, and `facts` gives the values
that chose its case.

`names`, `nodes` and `numbering` are shared helpers.
"""
