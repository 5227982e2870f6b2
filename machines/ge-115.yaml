# yaml-language-server: $schema=profile.schema.json
# The source has its facts from manuals of the GE 120 and 130, later members of the family.
format: 1
extends: mini
name: GE 115
core: { value: 8192, basis: &gemu MusIF-MIAI/gemu }
characters-per-word: { value: 1, basis: *gemu, assumed: a word of MEMORY is one byte }
printer-width: 136

code:
  bits: 8
  graphics:
    - { from: 0x40, row: "0123456789[#@:>?" }
    - " ABCDEFGHI&.](<\\"
    - "{}"
    - { from: 0xA0, row: "↑JKLMNOPQR-$*);'" }
    - '+/STUVWXYZ←,%="!'
  basis: *gemu
  assumed: the signed zeros { and } take two codes that had no graphic

speeds:
  cycle-microseconds: { value: 6, basis: *gemu }
  cards-read-per-minute: 600
  lines-per-minute: 300

tape:
  reel-feet: 2400

labels:
  length: 80
  header: 1HDR
  end-of-file: 1EOF
  end-of-reel: 1EOR
  reel-number: [17, 19]
  identification: [21, 30]
  date: [31, 35]
  record-length: [41, 45]
  block-count: [6, 12]

names:
  computers: [GE-115]
  reader: [CARD-READER]
  printer: [PRINTER]
  punch: [CARD-PUNCH]
  tapes: [[TAPE-1], [TAPE-2], [TAPE-3], [TAPE-4], [TAPE-5], [TAPE-6]]

console:
  displayed: { value: "OPER CALL {text}", basis: *gemu, assumed: a line stands for the lamp of that name }
  halted: { value: "HALT {text}", basis: *gemu, assumed: a line stands for the lamp of that name }
  ended: "HALT END"

quirks:
  value-of:
    value: refused
    basis: appendix (a)
    assumed: the paper says only that the clause may have to be deleted
