# yaml-language-server: $schema=profile.schema.json
format: 1
extends: mini
name: IBM 360/30 (DOS)
core: { value: 65536, basis: &wikipedia Wikipedia "IBM System/360 Model 30" } # the F30
characters-per-word: { value: 4, basis: *wikipedia }
printer-width: { value: 132, basis: Wikipedia "IBM 1403" }

code: # the characters of the 029 keypunch, and the signed zeros
  bits: 8
  graphics:
    - { from: 0x40, row: " " }
    - { from: 0x4A, row: "¢.<(+|&" }
    - { from: 0x5A, row: "!$*);¬-/" }
    - { from: 0x6B, row: ",%_>?" }
    - { from: 0x7A, row: ':#@''="' }
    - { from: 0xC0, row: "{ABCDEFGHI" }
    - { from: 0xD0, row: "}JKLMNOPQR" }
    - { from: 0xE0, row: "\\" }
    - { from: 0xE2, row: "STUVWXYZ" }
    - { from: 0xF0, row: "0123456789" }
  basis: IBM code page 037

speeds:
  cycle-microseconds: { value: 1.5, basis: *wikipedia }
  cards-read-per-minute: { value: 1000, basis: Wikipedia "IBM 2540" }
  lines-per-minute: { value: 600, basis: Wikipedia "IBM 1403" }
  tape-characters-per-second: 30000

tape:
  reel-feet: 2400
  characters-per-inch: 800

labels:
  length: 80
  volume: VOL1
  header: HDR1
  end-of-file: EOF1
  end-of-reel: EOV1
  identification: [5, 21]
  reel-number: [28, 31]
  date: [43, 47]
  block-count: [55, 60]
  record-length: [76, 80]
  basis: Xerox Laser Printing Systems Tape Formats Manual
  assumed: the record length is our addition, in columns that IBM reserved

names:
  computers:
    value: [IBM-360, IBM-360 F30, IBM-360-F30, IBM-360 G40]
    basis: &samples IBM's DOS sample decks, in rsanchovilla/SimH_cpanel
    assumed: IBM-360 F30 follows the pattern of the others
  reader:
    value: ["'SYS010' UNIT-RECORD 2540R", SYS010-UR-2540R-S]
    basis: the program ACT3005 (Stanford Research Institute, 1970)
    assumed: the second name follows the pattern of the printer's
  printer: { value: ["'SYS004' UNIT-RECORD 1403", SYS004-UR-1403-S], basis: *samples }
  punch: ["'SYS006' UNIT-RECORD 2540P", SYS006-UR-2540P-S]
  tapes:
    value:
      - ["'SYS011' UTILITY 2400", SYS011-UT-2400-S]
      - ["'SYS012' UTILITY 2400", SYS012-UT-2400-S]
      - ["'SYS013' UTILITY 2400", SYS013-UT-2400-S]
      - ["'SYS014' UTILITY 2400", SYS014-UT-2400-S]
      - ["'SYS015' UTILITY 2400", SYS015-UT-2400-S]
      - ["'SYS016' UTILITY 2400", SYS016-UT-2400-S]
    basis: the program ACT3005 (Stanford Research Institute, 1970)
    assumed: it has only SYS015; the other numbers and the second names are ours
  unreserved:
    value:
      [
        ALPHABET,
        ALPHANUMERIC,
        ALSO,
        ANY,
        BINARY,
        BOTTOM,
        CANCEL,
        CD,
        CLASS,
        CODE,
        COLUMN,
        COMMON,
        CONTENT,
        CONTINUE,
        CONTROL,
        CONTROLS,
        CONVERTING,
        COUNT,
        DATE,
        DAY,
        DELETE,
        DELIMITER,
        DESTINATION,
        DETAIL,
        DISABLE,
        DUPLICATES,
        DYNAMIC,
        ENABLE,
        EVALUATE,
        EXCEPTION,
        EXTEND,
        EXTERNAL,
        "FALSE",
        FINAL,
        FOOTING,
        FUNCTION,
        GENERATE,
        GLOBAL,
        GROUP,
        HEADING,
        INDEX,
        INDICATE,
        INITIAL,
        INITIALIZE,
        INITIATE,
        INSPECT,
        LAST,
        LENGTH,
        LIMIT,
        LIMITS,
        LINE-COUNTER,
        MERGE,
        MESSAGE,
        NATIVE,
        NUMBER,
        ORDER,
        OTHER,
        PADDING,
        PAGE,
        PAGE-COUNTER,
        PLUS,
        POINTER,
        POSITION,
        PRINTING,
        PURGE,
        QUEUE,
        RECEIVE,
        REFERENCE,
        REMAINDER,
        REPLACE,
        REPORT,
        REPORTS,
        RESET,
        SEARCH,
        SEGMENT,
        SEND,
        SEQUENCE,
        SOURCE,
        START,
        STATUS,
        STRING,
        SUM,
        SUPPRESS,
        TABLE,
        TERMINAL,
        TERMINATE,
        TEST,
        TEXT,
        TIME,
        TOP,
        TRAILING,
        "TRUE",
        TYPE,
        UNSTRING,
      ]
    assumed: no list of the compiler's reserved words was found; these serve later or optional features

console:
  displayed: { value: "BG  {text}", basis: &log "a DOS/360 console log, in rsanchovilla/SimH_cpanel" }
  halted: "BG  C110A STOP {text}"
  ended: { value: "BG  EOJ {program}", basis: *log }

quirks:
  recording-mode: { basis: appendix (b) }
  full-cards: { basis: appendix (b) }
