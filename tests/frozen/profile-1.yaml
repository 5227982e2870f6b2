# A user's profile in format 1. Later versions must go on reading it as it stands.
format: 1
extends: ict-1900
name: Polytechnic 1903
language: mini
core: { value: 32768, basis: the site's handbook, assumed: the second module was fitted }
characters-per-word: 4
data-checks: false
printer-width: 96
disc: false
code:
  bits: 8
  utf8: false
  graphics:
    - { from: 0x10, row: "ABCDEFGHIJKLMNOPQRSTUVWXYZ" }
    - " 0123456789"
    - { from: 0x80, row: "-.\"(){}+*,/$" }
  aliases: { "'": "\"" }
  basis: assumed
speeds:
  cycle-microseconds: 2
  cards-read-per-minute: 300
  cards-punched-per-minute: 50
  lines-per-minute: 1350
  typed-characters-per-second: 15
  tape-characters-per-second: 41700
  disc-access-milliseconds: 85
tape:
  reel-feet: 1200
  characters-per-inch: 200
  gap-inches: 0.56
  rewind-inches-per-second: 150
labels:
  length: 60
  volume: VOL
  header: HEAD
  end-of-file: ENDF
  end-of-reel: ENDR
  identification: [5, 16]
  reel-number: [17, 20]
  date: [21, 25]
  record-length: [26, 30]
  block-count: [5, 10]
names:
  computers: [POLY-1903]
  reader: [CR 0]
  printer: [LP 0]
  punch: [CP 0]
  tapes: [[MT 0], [MT 1], [MT 2], [MT 3], [MT 4], [MT 5]]
  unreserved: [COUNT]
console:
  display: typewriter
  displayed: "{program} SAYS {text}"
  halted: "{program} WAITS {text}"
  ended: "{program} IS DONE"
quirks:
  before-only: true
  value-of: { value: ignored, basis: appendix (a) }
  redefines-storage-only: true
  go-to-only: { basis: appendix (b) }
  input-type: true
  word-length: 4
  figurative-spelling: { ZERO: ZEROES, SPACES: SPACE, basis: the site's handbook }
  count-word: false
  recording-mode: true
  full-cards: true
  zero-divide-fatal: true
