# yaml-language-server: $schema=profile.schema.json
format: 1
extends: ict-1300
name: ICT Rapidwrite

quirks:
  word-length:
    value: 5
    basis: appendix (b)
    assumed: the paper gives this compiler no machine, and we put it on the 1300
