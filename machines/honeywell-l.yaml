# yaml-language-server: $schema=profile.schema.json
format: 1
extends: honeywell-b
name: Honeywell L

quirks:
  figurative-spelling: false
  zero-divide-fatal: { basis: appendix (c) }
