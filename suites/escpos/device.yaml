format: 1
suite: escpos/device
language: escpos
requires: {family: epson}
cases:
  - id: cuts
    title: Each cut ends a receipt
    covers: [GS V]
    tags: [smoke]
    source: Epson ESC/POS Command Reference, GS V
    job: |
      "Feed and partial cut" LF GS V 66 0
      "Feed and full cut" LF GS V 65 0
    expect:
      sheets: 2
      events: [{kind: cut, type: partial}, {kind: cut, type: full}]

  - id: cuts-in-place
    title: The paper is cut where it stands
    covers: [GS V, ESC i, ESC m]
    source: Epson ESC/POS Command Reference, GS V, ESC i, ESC m
    matrix:
      - {cut: GS V 0, type: full}
      - {cut: [GS V 49, ESC i, ESC m], type: partial}
    job: |
      "Cut here" LF ${cut}
    expect:
      events: [{kind: cut, type: "${type}"}]

  - id: feed-before-cut
    title: The distance of GS V 66 is fed before the cut
    covers: [GS V]
    tags: [field]
    source: Epson ESC/POS Command Reference, GS V
    job: |
      "The same text" LF GS V 66 255
    longer-than: |
      "The same text" LF GS V 66 0

  - id: drawer
    title: The drawer is pulsed on either pin
    covers: [ESC p]
    source: Epson ESC/POS Command Reference, ESC p
    job: |
      ESC p 0 25 250  ESC p 49 0 0  ESC p 1 255 255
    expect:
      events:
        - {kind: pulse, pin: 2, on_ms: 50, off_ms: 500}
        - {kind: pulse, pin: 5, on_ms: 0}
        - {kind: pulse, pin: 5, on_ms: 510}

  - id: drawer-at-once
    title: A real-time pulse is given unless it is blocked
    covers: [DLE DC4 1, "GS ( D"]
    source: Epson ESC/POS Command Reference, DLE DC4 1, GS ( D
    steps:
      - job: |
          DLE DC4 1 0 1  DLE DC4 1 1 8
        expect:
          events: [{kind: pulse, pin: 2, on_ms: 100}, {kind: pulse, pin: 5, on_ms: 800}]
      - job: |
          GS ( D p16[20 1 0]
      - job: |
          DLE DC4 1 0 1
        expect:
          events: []

  - id: buzzer
    title: The buzzer sounds each pattern, in turn and at once
    covers: ["ESC ( A 97", DLE DC4 3]
    source: Epson ESC/POS Command Reference, ESC ( A 97, DLE DC4 3
    job: |
      ESC ( A p16[97 1 1]  DLE DC4 3 1 1 0 1 0
      ESC ( A p16[97 2 1]  DLE DC4 3 2 1 0 1 0
      ESC ( A p16[97 3 1]  DLE DC4 3 3 1 0 1 0
      ESC ( A p16[97 4 1]  DLE DC4 3 4 1 0 1 0
      ESC ( A p16[97 5 1]  DLE DC4 3 5 1 0 1 0
      ESC ( A p16[97 6 1]  DLE DC4 3 6 1 0 1 0
      ESC ( A p16[97 7 1]  DLE DC4 3 7 1 0 1 0
      DLE DC4 3 0 0 0 0 0

  - id: sensors-and-buttons
    title: Printing goes on whichever sensors and buttons are chosen
    covers: [ESC c 3, ESC c 4, ESC c 5]
    source: Epson ESC/POS Command Reference, ESC c 3, ESC c 4, ESC c 5
    job: |
      ESC c 3 255  ESC c 4 255  ESC c 5 1  "All chosen" LF
      ESC c 3 0  ESC c 4 0  ESC c 5 0  "None chosen" LF

  - id: macro
    title: A macro prints as it is recorded, and as often as it is run
    covers: ["GS :", "GS ^"]
    source: Epson ESC/POS Command Reference, GS :, GS ^
    job: |
      GS : "Recorded line" LF GS :  ESC @  GS ^ 2 0 0  GS ^ 0 0 0
    same-as: |
      "Recorded line" LF "Recorded line" LF "Recorded line" LF

  - id: macro-limit
    title: A macro runs 255 times
    covers: ["GS ^"]
    source: Epson ESC/POS Command Reference, GS ^
    job: |
      GS : ESC \ 1 0 GS :  GS ^ 255 0 0  "At 256" LF
    same-as: |
      ESC $ 0 1 "At 256" LF

  - id: speed
    title: Bars are right at the lowest speed, the highest and the usual
    covers: ["GS ( K 50"]
    source: Epson ESC/POS Command Reference, GS ( K 50
    job: |
      GS ( K p16[50 1]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"
      GS ( K p16[50 13]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"
      GS ( K p16[50 0]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"

  - id: print-control
    title: And in each mode of print control
    covers: ["GS ( K 48"]
    source: Epson ESC/POS Command Reference, GS ( K 48
    job: |
      GS ( K p16[48 1]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"
      GS ( K p16[48 2]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"
      GS ( K p16[48 3]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"
      GS ( K p16[48 52]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"
      GS ( K p16[48 0]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"

  - id: head-parts
    title: And with the head fired in any number of parts
    covers: ["GS ( K 97"]
    source: Epson ESC/POS Command Reference, GS ( K 97
    job: |
      GS ( K p16[97 1]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"
      GS ( K p16[97 2]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"
      GS ( K p16[97 3]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"
      GS ( K p16[97 52]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"
      GS ( K p16[97 0]  "Fine bars" LF GS h 30 GS w 2 GS k 69 4 "FINE"

  - id: test-print
    title: The printer prints its status and a rolling pattern, and cuts
    covers: ["GS ( A"]
    source: Epson ESC/POS Command Reference, GS ( A
    matrix: {choice: [0 2, 49 51]}
    frame: false
    job: |
      GS ( A p16[${choice}]
    expect:
      sheets: 1

  - id: hex-dump
    title: A hex dump lasts until the power is off
    covers: ["GS ( A"]
    source: Epson ESC/POS Command Reference, GS ( A
    frame: false
    steps:
      - job: |
          GS ( A p16[2 49]  "Dumped" LF
      - operator: power-cycle
      - job: |
          DLE EOT 2
        expect:
          reply: "12"
