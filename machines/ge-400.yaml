# yaml-language-server: $schema=profile.schema.json
# The figures are those of the 425.
format: 1
extends: mini
name: GE 400
core: { value: 131072, basis: &wikipedia Wikipedia "GE-400 series" } # 32,768 words
characters-per-word: { value: 4, basis: *wikipedia }
printer-width: 136

code:
  bits: 6
  graphics:
    - "0123456789[#@:>?"
    - " ABCDEFGHI&.](<\\"
    - "}JKLMNOPQR-$*);'"
    - '+/STUVWXYZ{,%="!'
  aliases: { "↑": "}", "←": "{" }
  basis: FHArchive/MiniEncoding, the GBCD table
  assumed: the 400 used exactly this table; the signed zeros { and } take the places of ← and ↑

speeds:
  cycle-microseconds:
    value: 5.1
    basis: *wikipedia
    assumed: a character takes the cycle of a word
  cards-read-per-minute: 900
  lines-per-minute: 1200

tape:
  reel-feet: 2400

labels:
  length: 84
  header: "GE  600 BTL "
  end-of-file: " EOF  "
  end-of-reel: " EOR  "
  reel-number: [31, 36]
  date: [38, 42]
  identification: [49, 60]
  record-length: [61, 65]
  block-count: [7, 12]
  basis: Xerox Laser Printing Systems Tape Formats Manual
  assumed: the 400 used this label of the GE 600; the record length is our addition

names:
  computers: [GE-425, GE-400, GE-415, GE-435]
  reader: [CARD-READER]
  printer: [PRINTER]
  punch: [CARD-PUNCH]
  tapes: [[TAPE-1], [TAPE-2], [TAPE-3], [TAPE-4], [TAPE-5], [TAPE-6]]

console:
  displayed: "{program} {text}"
  halted: "{program} PAUSE {text}"
  ended: "{program} END"

quirks:
  before-only:
    basis: appendix (a)
    assumed: the paper says only that BEFORE and AFTER may have to be interchanged
