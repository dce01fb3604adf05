"""This package asks one question of every row of a file or a data frame. See docs/application.md.

A run starts in `files` or in `frames`. A `job` holds the question and its constants, `layout` matches the user's
columns to its inputs, and `supplying` turns their cells into values.

`answering` then avoids evaluating every row. `sorting` groups rows whose contract and date leave the same residual,
which is what remains of the rules once those are known. `splitting` divides the groups by each input but the last, and
`distinct_rows` answers a group once for each value of the last. A row that fails, or fits no group, is asked by itself.
These steps are written for single values, and `columns` applies them to whole columns.

The answers leave through `writers`, `workbook` or `arrow` for a file, and through the adapter of its library for a
frame.
"""
