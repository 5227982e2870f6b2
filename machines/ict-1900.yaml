# yaml-language-server: $schema=profile.schema.json
format: 1
extends: mini
name: ICT 1900
core: { value: 65536, basis: &wikipedia Wikipedia "ICT 1900 series" } # the first 1902 had 16K words
characters-per-word: { value: 4, basis: *wikipedia }
printer-width: { value: 120, basis: "rcornwell/sims, ICL1900/icl1900_lp.c" }

code:
  bits: 6
  graphics:
    - "0123456789:;<=>?"
    - ' !"#£%&''()*+,-./'
    - "@ABCDEFGHIJKLMNO"
    - "PQRSTUVWXYZ[$]{}"
  aliases: { "↑": "{", "←": "}" }
  basis: icl1900.co.uk, "ICL 1900 Series Computers - Character Set"
  assumed: the signed zeros { and } take the places of ↑ and ←

speeds:
  cycle-microseconds: 6
  cards-read-per-minute: { value: 980, basis: *wikipedia }
  lines-per-minute: { value: 600, basis: *wikipedia }
  tape-characters-per-second: { value: 20000, basis: *wikipedia }

tape:
  reel-feet: 2400

labels:
  length: 80
  header: HDDR
  end-of-file: EOF
  end-of-reel: EOR
  identification: [9, 20]
  reel-number: [21, 24]
  date: [33, 37]
  record-length: [41, 45]
  block-count: [5, 12]

names:
  computers: [ICT-1902, ICT-1900, ICL-1902, ICL-1900]
  reader: [CARD-READER 1]
  printer: [PRINTER 1]
  punch: [CARD-PUNCH 1]
  tapes: [[TAPES 1], [TAPES 2], [TAPES 3], [TAPES 4], [TAPES 5], [TAPES 6]]

console:
  displayed: "0#{program}; DISPLAY:- {text}"
  halted: "0#{program}; HALTED:- {text}"
  ended: "0#{program}; DELETED"

quirks:
  count-word:
    basis: appendix (b)
    assumed: the word is a FILLER at the head of each record, and holds the record's length
  point-needs-v:
    basis: appendix (c)
    assumed: without V the point is a mere insertion, and draws no message
