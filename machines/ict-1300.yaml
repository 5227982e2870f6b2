# yaml-language-server: $schema=profile.schema.json
# The figures are those of the 1301, of which the 1300 was the smaller version.
format: 1
extends: mini
name: ICT 1300
core:
  value: 12000
  basis: &wikipedia Wikipedia "ICT 1301"
  assumed: its 2000 words count as six characters each
characters-per-word: 6
printer-width: { value: 120, basis: *wikipedia }

code:
  bits: 6
  graphics:
    - " 0123456789ABCDE"
    - "FGHIJKLMNOPQRSTU"
    - 'VWXYZ!"#$%&''()*+'
    - ",-./:;<=>?@[]£{}"
  assumed: no table was found, and the real machine had 4-bit digits; these are mini's graphics, reordered

speeds:
  cycle-microseconds: 12
  cards-read-per-minute: { value: 600, basis: *wikipedia }
  lines-per-minute: { value: 600, basis: *wikipedia }
  tape-characters-per-second:
    value: 11250
    basis: *wikipedia
    assumed: its 22500 digits count as two to a character

tape:
  reel-feet: 2400
  characters-per-inch:
    value: 150
    basis: *wikipedia
    assumed: its 300 to the inch are digits, two to a character

labels:
  length: 48
  header: LABEL
  end-of-file: ENDFIL
  end-of-reel: ENDREL
  identification: [7, 18]
  reel-number: [19, 24]
  date: [26, 30]
  record-length: [32, 36]
  block-count: [7, 12]

names:
  computers: [ICT-1301, ICT-1300]
  reader: [CARD-READER]
  printer: [LINE-PRINTER]
  punch: [CARD-PUNCH]
  tapes: [[DECK-1], [DECK-2], [DECK-3], [DECK-4], [DECK-5], [DECK-6]]

console: # few machines had a teleprinter, so these stand for the lamps
  displayed: "LAMPS {text}"
  halted: "STOP {text}"
  ended: "STOP END"

quirks:
  redefines-storage-only:
    basis: appendix (b)
    assumed: the paper says only "restricted"; we allow it in working storage
  go-to-only: { basis: appendix (b) }
  input-type:
    basis: appendix (b)
    assumed: the clause is TYPE IS CARDS or TYPE IS TAPES, and its lack draws a warning
  count-word:
    basis: appendix (b)
    assumed: the word is a FILLER at the head of each record, and holds the record's length
  point-needs-v:
    basis: appendix (c)
    assumed: without V the point is a mere insertion, and draws no message
