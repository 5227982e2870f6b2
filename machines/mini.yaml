# yaml-language-server: $schema=profile.schema.json
# No maker built this one: it is the machine that Giles's paper asks for, with no quirks.
# Every other profile extends it. A fact with no basis is assumed.
format: 1
name: Mini
language: { value: mini, basis: paper }
core: { value: 8192, basis: paper, assumed: the paper says "about 8000 characters" }
characters-per-word: 4
data-checks: true
printer-width: 132
disc: false

code:
  bits: 6
  graphics:
    - ' !"#$%&''()*+,-./'
    - "0123456789:;<=>?"
    - "@ABCDEFGHIJKLMNO"
    - "PQRSTUVWXYZ[]_{}"

speeds:
  cycle-microseconds: 6
  cards-read-per-minute: 600
  cards-punched-per-minute: 100
  lines-per-minute: 600
  typed-characters-per-second: 10
  tape-characters-per-second: 20000
  disc-access-milliseconds: 100

tape:
  reel-feet: 500000 # far longer than a real reel, so that a large file needs no operator
  characters-per-inch: 556
  gap-inches: 0.75
  rewind-inches-per-second: 200

labels:
  length: 80
  header: HDR
  end-of-file: EOF
  end-of-reel: EOR
  identification: [5, 34]
  reel-number: [36, 39]
  date: [41, 45]
  block-count: [47, 56]
  record-length: [58, 62]

names:
  computers: [MINI]
  reader: [READER]
  printer: [PRINTER]
  punch: [PUNCH]
  tapes: [[TAPE1], [TAPE2], [TAPE3], [TAPE4], [TAPE5], [TAPE6]]
  unreserved: []

console:
  display: typewriter
  displayed: "{text}"
  halted: "STOP {text}"
  ended: "END OF {program}"
