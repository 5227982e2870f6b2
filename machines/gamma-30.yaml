# yaml-language-server: $schema=profile.schema.json
# Bull sold the RCA 301 under this name.
format: 1
extends: mini
name: Bull Gamma 30
core: { value: 20000, basis: &manual "RCA 301 Programmers' Reference Manual" }
characters-per-word: { value: 2, basis: *manual, assumed: a word of MEMORY is a diad }
printer-width: { value: 120, basis: *manual }

code:
  bits: 6
  graphics:
    - "0123456789 #@()?"
    - "&ABCDEFGHI+.;:'!"
    - "-JKLMNOPQR[$*><_"
    - '"/STUVWXYZ{,%↑=}'
  aliases: { "÷": "{", "¤": "}" }
  basis: *manual
  assumed: the codes of the space and of most punctuation; the signed zeros { and } take the places of ÷ and ¤

speeds:
  cycle-microseconds: { value: 3.5, basis: *manual } # 7 for a diad of two characters
  cards-read-per-minute: { value: 600, basis: *manual }
  lines-per-minute: 800
  tape-characters-per-second: { value: 33000, basis: *manual }

tape:
  reel-feet: 2400
  characters-per-inch: 333

labels:
  length: 40
  header: BT
  end-of-file: EF
  end-of-reel: ED
  identification: [3, 14]
  reel-number: [15, 18]
  date: [19, 23]
  record-length: [24, 28]
  block-count: [3, 10]

names:
  computers: [GAMMA-30, RCA-301]
  reader: [CARD-READER]
  printer: [ON-LINE-PRINTER]
  punch: [CARD-PUNCH]
  tapes: [[STATION-1], [STATION-2], [STATION-3], [STATION-4], [STATION-5], [STATION-6]]

console:
  displayed: "{text}"
  halted: "HALT {text}"
  ended: "{program} END OF RUN"

quirks:
  value-of:
    value: ignored
    basis: appendix (a)
    assumed: the paper says only that the clause may have to be deleted
