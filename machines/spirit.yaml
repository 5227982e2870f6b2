# yaml-language-server: $schema=profile.schema.json
# A roomy machine for COBOL-85. No maker built it, so every fact is assumed.
format: 1
extends: mini
name: SPIRIT
language: cobol85
core: 16777216
printer-width: 255
disc: true

code:
  bits: 8
  utf8: true
  graphics:
    - { from: 0x20, row: ' !"#$%&''()*+,-./0123456789:;<=>?' }
    - "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"
    - "`abcdefghijklmnopqrstuvwxyz{|}~"

speeds:
  cycle-microseconds: 0.01
  cards-read-per-minute: 600000
  cards-punched-per-minute: 600000
  lines-per-minute: 600000
  typed-characters-per-second: 100000
  tape-characters-per-second: 3000000
  disc-access-milliseconds: 0.1

tape:
  reel-feet: 1000000
  characters-per-inch: 38000
  gap-inches: 0.08

names:
  computers: [SPIRIT]
  reader: [READER, SYSIN]
  printer: [PRINTER, SYSOUT]

console:
  display: standard-output
