name: Bug report
description: Something went wrong in the game, in the gbbg tool or in the editor.
labels: [bug]
body:
  - type: textarea
    id: what
    attributes:
      label: What happened
      description: What you did, what you expected and what you got. A screenshot helps with a broken building.
    validations:
      required: true
  - type: textarea
    id: doctor
    attributes:
      label: The doctor's file
      description: >-
        Run `/gbbg doctor` in the game, then drag `ModData/gbbg/doctor-report.txt` from the server's data folder into this box.
        If the fault is in the tool or the editor, give the output of `gbbg --version` instead.
    validations:
      required: true
  - type: textarea
    id: repeat
    attributes:
      label: How to see it again
      description: >-
        For a settlement, the world's seed and what `/gbbg info` says at the place. For a command, the whole line.
        Attach your grammar or pack if it takes one.
  - type: textarea
    id: log
    attributes:
      label: Log
      description: The lines with `[gbbg]` from the server's log, or what the tool printed.
      render: text
