# Each hook reads the whole folder, because an edit to one file, or its removal, can break another.
# If your rules are not in rules/, give their folder in 'args'.
- id: rulebook-check
  name: rulebook check
  description: Finds errors, gaps, overlaps and loose ends in a folder of rule files.
  entry: rulebook check
  args: [rules]
  language: python
  pass_filenames: false
  always_run: true

- id: rulebook-test
  name: rulebook test
  description: Runs the examples in a folder of rule files.
  entry: rulebook test
  args: [rules]
  language: python
  pass_filenames: false
  always_run: true
