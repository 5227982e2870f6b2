# yaml-language-server: $schema=profile.schema.json
format: 1
extends: ict-1900
name: ICT Compact

quirks:
  figurative-spelling:
    ZERO: ZEROS
    basis: appendix (b)
    assumed: the paper gives this compiler no machine, and we put it on the 1900
