# yaml-language-server: $schema=profile.schema.json
# The Honeywell 200. Compilers C and L extend this profile.
format: 1
extends: mini
name: Honeywell B
core: { value: 32768, basis: &grokipedia Grokipedia "Honeywell 200" } # a machine-written page: a weak source
characters-per-word:
  { value: 1, basis: Wikipedia "Honeywell 200", assumed: a word of MEMORY is one character }
printer-width: { value: 132, basis: "durgadas311/honeywell, hw2000/docs/h222lineprinter.html" }

code:
  bits: 6
  graphics:
    - "0123456789'=: >&"
    - "+ABCDEFGHI;.)%{?"
    - '-JKLMNOPQR#$*"}!'
    - "</STUVWXYZ@,(©□¢"
  aliases: { "■": "{", "≠": "}" }
  basis: durgadas311/honeywell, charsets
  assumed: the signed zeros { and } take the places of ■ and ≠

speeds:
  cycle-microseconds: { value: 2, basis: *grokipedia }
  cards-read-per-minute: { value: 800, basis: *grokipedia }
  lines-per-minute: { value: 900, basis: *grokipedia }
  tape-characters-per-second: { value: 32000, basis: *grokipedia }

tape:
  reel-feet: 2400

labels: # the 120-character label of Honeywell's COBOL
  length: 120
  header: "1HDR "
  end-of-file: "1EOF "
  end-of-reel: "1EOR "
  date: [11, 15]
  identification: [16, 25]
  reel-number: [37, 40]
  record-length: [56, 60]
  block-count: [67, 72]
  basis: Xerox Laser Printing Systems Tape Formats Manual

names:
  computers: [H-200]
  reader: [CARD-READER]
  printer: [PRINTER]
  punch: [CARD-PUNCH]
  tapes: [[TAPE-UNIT 1], [TAPE-UNIT 2], [TAPE-UNIT 3], [TAPE-UNIT 4], [TAPE-UNIT 5], [TAPE-UNIT 6]]

console:
  displayed: "{program}: {text}"
  halted: "{program}: HALT {text}"
  ended: "{program}: END OF JOB"

quirks:
  figurative-spelling: { SPACES: SPACE, basis: appendix (b) }
