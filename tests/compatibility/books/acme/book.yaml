# yaml-language-server: $schema=../../schemas/extends.schema.json
# An invented exchange's book. It holds only what is its own, and takes the rest from the bundled rules.
format: 1
extends: bundled
name: acme
