# An invented firm's book, written for release 1.1. It uses every bundled template and overrides something in each.
format: 1
extends: bundled
name: larch
