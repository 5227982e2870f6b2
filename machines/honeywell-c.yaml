# yaml-language-server: $schema=profile.schema.json
# The appendix says the same of compiler C as of compiler B.
format: 1
extends: honeywell-b
name: Honeywell C
