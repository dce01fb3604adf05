format: 1
extends: ../format-1
name: frozen
