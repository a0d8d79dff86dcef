format: 1
suite: escpos/status
language: escpos
requires: {family: epson}
cases:
  - id: idle
    title: An idle printer reports no trouble at once
    covers: [DLE EOT]
    tags: [smoke]
    source: Epson ESC/POS Command Reference, DLE EOT
    job: |
      DLE EOT 1 DLE EOT 2 DLE EOT 3 DLE EOT 4
    expect:
      reply: "12 12 12 12"

  - id: within-an-image
    title: A real-time query is answered in the middle of an image, and is still part of it
    covers: [DLE EOT, GS v 0]
    source: Epson ESC/POS Command Reference, DLE EOT, GS v 0
    job: |
      ESC a 1 GS v 0 3 3 0 17 0  0xffffff*8  DLE EOT 2  0xffffff*8
    expect:
      reply: "12"

  - id: troubles
    title: Each trouble has its bits
    covers: [DLE EOT]
    source: Epson ESC/POS Command Reference, DLE EOT
    matrix:
      - {trouble: cover-open, bits: 1a 16 12 12}
      - {trouble: paper-out, bits: 1a 32 12 7e}
      - {trouble: head-hot, bits: 1a 52 52 12}
    steps:
      - operator: ${trouble}
      - job: |
          DLE EOT 1 DLE EOT 2 DLE EOT 3 DLE EOT 4
        expect:
          reply: "${bits}"
      - operator: all-clear
      - job: |
          DLE EOT 2
        expect:
          reply: "12"

  - id: paper-low
    title: A roll that is running out is reported, and printing goes on
    covers: [DLE EOT, GS r]
    source: Epson ESC/POS Command Reference, DLE EOT, GS r
    requires: {model: epson-tm-t88v}
    steps:
      - operator: paper-low
      - job: |
          DLE EOT 4
        expect:
          reply: "1e"
      - job: |
          GS r 1 GS r 49
        expect:
          reply: "03 03"
      - operator: all-clear
      - job: |
          GS r 1
        expect:
          reply: "00"

  - id: recovery
    title: DLE ENQ recovers from a jam of the cutter
    covers: [DLE ENQ]
    source: Epson ESC/POS Command Reference, DLE ENQ
    matrix: {request: [1, 2]}
    steps:
      - operator: jam
      - job: |
          DLE EOT 3
        expect:
          reply: "1a"
      - job: |
          DLE ENQ ${request} DLE EOT 3
        expect:
          reply: "12"

  - id: recovery-of-the-line
    title: Request 2 also drops the line that was begun
    covers: [DLE ENQ]
    source: Epson ESC/POS Command Reference, DLE ENQ
    steps:
      - job: |
          "Before the jam" LF "Begun, "
      - operator: jam
      - job: |
          DLE ENQ 2
      - job: |
          "ended" LF
        expect:
          text: ["Before the jam", "ended"]

  - id: in-turn
    title: The paper and the drawer are reported in turn
    covers: [GS r, ESC v, ESC u]
    source: Epson ESC/POS Command Reference, GS r, ESC v, ESC u
    job: |
      GS r 49 GS r 2 ESC v ESC u 0 ESC u 48
    expect:
      reply: "00 00 00 00 00"

  - id: automatic
    title: The automatic status is sent when it is switched on
    covers: [GS a]
    source: Epson ESC/POS Command Reference, GS a
    steps:
      - job: |
          GS a 255
        expect:
          reply: "10 00 00 00"
      - job: |
          GS a 0
        expect:
          reply: ""
    finally: |
      GS a 0

  - id: automatic-on-change
    title: And again when the cover opens and closes, but not once it is off
    covers: [GS a]
    source: Epson ESC/POS Command Reference, GS a
    steps:
      - job: |
          GS a 2
      - operator: cover-open
      - job: |
          DLE EOT 2
        expect:
          reply: "38 00 00 00 16"
      - operator: all-clear
      - job: |
          GS a 0
        expect:
          reply: "10 00 00 00"
      - operator: cover-open
      - operator: all-clear
      - job: |
          DLE EOT 2
        expect:
          reply: "12"

  - id: identity
    title: The printer tells its model, its type and its version in a byte each
    covers: [GS I]
    source: Epson ESC/POS Command Reference, GS I
    job: |
      GS I 1 GS I 2 GS I 3 GS I 49 GS I 50 GS I 51

  - id: maker
    title: It tells its maker
    covers: [GS I]
    tags: [smoke]
    source: Epson ESC/POS Command Reference, GS I
    job: |
      GS I 66
    expect:
      reply: "5f 45 50 53 4f 4e 00"

  - id: names
    title: And its version, name, serial number and fonts as text
    covers: [GS I]
    source: Epson ESC/POS Command Reference, GS I
    matrix: {item: [65, 67, 68, 69]}
    job: |
      GS I ${item}

  - id: process-id
    title: A tag is sent back once what came before it is printed
    covers: ["GS ( H 48"]
    source: Epson ESC/POS Command Reference, GS ( H 48
    job: |
      "Before the tag" LF GS ( H p16[48 48 "DP42"]
    expect:
      reply: "37 22 44 50 34 32 00"

  - id: counters
    title: The printer tells its counters
    covers: [GS g 2]
    source: Epson ESC/POS Command Reference, GS g 2
    job: |
      GS g 2 0 20 0
      GS g 2 0 21 0
      GS g 2 0 50 0
      GS g 2 0 70 0
      GS g 2 0 148 0
      GS g 2 0 149 0
      GS g 2 0 178 0
      GS g 2 0 198 0

  - id: counters-reset
    title: The counters can be set to zero, and then count the cuts
    covers: [GS g 0, GS g 2]
    source: Epson ESC/POS Command Reference, GS g 0, GS g 2
    steps:
      - job: |
          GS g 0 0 20 0  GS g 0 0 21 0  GS g 0 0 70 0  GS g 0 0 50 0
          GS g 2 0 50 0
        expect:
          reply: "5f 30 00"
      - job: |
          "One cut" LF GS V 66 0  GS g 2 0 50 0
        expect:
          reply: "5f 31 00"
      - job: |
          GS g 0 0 50 0  GS g 2 0 50 0
        expect:
          reply: "5f 30 00"

  - id: buffers-cleared
    title: DLE DC4 8 drops the line that is not yet printed
    covers: [DLE DC4 8]
    source: Epson ESC/POS Command Reference, DLE DC4 8
    steps:
      - job: |
          "Dropped"
      - job: |
          DLE DC4 8  1 3 20 1 6 2 8
        expect:
          reply: "37 25 00"
      - job: |
          "Printed" LF
        expect:
          text: ["Printed"]

  - id: power-off
    title: The power-off sequence works only once it is allowed
    covers: [DLE DC4 2, "GS ( D"]
    source: Epson ESC/POS Command Reference, DLE DC4 2, GS ( D
    steps:
      - job: |
          DLE DC4 2 1 8
        expect:
          reply: ""
      - job: |
          GS ( D p16[20 2 49]
      - job: |
          DLE DC4 2 1 8
        expect:
          reply: "3b 30 00"
      - operator: power-cycle
      - job: |
          DLE EOT 2
        expect:
          reply: "12"
