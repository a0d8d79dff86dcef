# These hold for Epson's printers and for the YJ printers in EPSON mode, each in its own units.
format: 1
suite: escpos/layout
language: escpos
cases:
  - id: alignment
    title: Lines align left, centre and right
    covers: [ESC a]
    tags: [smoke]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC a
    job: |
      ESC a 1 "In the centre" LF
      ESC a 50 "On the right" LF
      ESC a 0 "On the left" LF

  - id: alignment-within-a-line
    title: Alignment is ignored once a line has begun
    covers: [ESC a]
    source: Epson ESC/POS Command Reference, ESC a
    requires: {family: epson}
    job: |
      "Stays " ESC a 2 "on the left" LF "So does this" LF

  - id: line-spacing
    title: Line spacing counts in the model's units
    covers: [ESC 3, ESC 2]
    tags: [smoke, field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC 3, ESC 2
    job: |
      "The first spacing" LF
      ESC 3 90 "Then 90 units to the next" LF
      ESC 3 52 "Then 52 units to the next" LF
      ESC 2 "Then a sixth of an inch" LF
      "Last line" LF

  - id: line-spacing-limits
    title: A line is fed at least by its height, and at most by 255 units
    covers: [ESC 3]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC 3
    job: |
      ESC 3 0 "No spacing" LF "and no overlap" LF
      ESC 3 255 "The widest spacing" LF
      ESC 2 "Last line" LF

  - id: feeds
    title: Feeds by units and by lines
    covers: [ESC J, ESC d]
    tags: [smoke, field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC J, ESC d
    job: |
      ESC 2 "Then 100 units" ESC J 100
      "Then two lines" ESC d 2
      "Last line" LF

  - id: feed-limits
    title: Feeds of 0 and of 255
    covers: [ESC J, ESC d]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC J, ESC d
    job: |
      "No units" ESC J 0
      "No lines" ESC d 0
      "Then 255 units" ESC J 255
      ESC 3 1 "Then 255 lines of one unit" ESC d 255
      ESC 2 "Last line" LF

  - id: positions
    title: Text starts at a position, also after other text
    covers: ["ESC $"]
    tags: [field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC $
    job: |
      ESC $ 60 0 "At 60" ESC $ 44 1 "At 300" LF

  - id: moves
    title: A move goes right, or back to the left
    covers: ["ESC \\"]
    tags: [field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC \
    job: |
      "Start" ESC \ 240 0 "Right" ESC \ 56 255 "Back" LF

  - id: print-area
    title: Text wraps and aligns between the margin and the width
    covers: [GS L, GS W]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS L, GS W
    job: |
      GS L 60 0 GS W 240 0 "Twenty characters to a line within the area" LF
      ESC a 2 "Right edge" LF
      ESC a 0 GS L 0 0 GS W 0 4 "Whole width" LF

  - id: tabs
    title: A tab without stops of its own
    covers: [HT]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, HT
    job: |
      "Item" HT "Count" HT "Price" LF

  - id: tab-stops
    title: Tab stops replace the first ones, up to 32 of them or none
    covers: [ESC D, HT]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC D, HT
    job: |
      ESC D 6 20 NUL "Item" HT "Count" HT "Price" LF
      ESC D 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 NUL
      "One" HT "step" HT HT "two" LF
      ESC D NUL "No" HT "stops" LF

  - id: motion-units
    title: Motion units scale positions and feeds, and 0 restores them
    covers: [GS P]
    source: Epson ESC/POS Command Reference, GS P
    requires: {family: epson}
    job: |
      GS P 90 90 ESC $ 50 0 "At 50 of 90" ESC J 30
      GS P 255 255 ESC $ 255 0 "At an inch" ESC J 85
      GS P 0 0 ESC $ 50 0 "At 50 dots" LF

  - id: carriage-return
    title: CR is ignored
    covers: [CR]
    source: Epson ESC/POS Command Reference, CR
    requires: {family: epson}
    job: |
      "One " CR "line" CR LF
    same-as: |
      "One line" LF

  - id: line-start
    title: GS T drops or prints what the line holds
    covers: [GS T]
    source: Epson ESC/POS Command Reference, GS T
    requires: {family: epson}
    job: |
      "Dropped" GS T 0 "Printed" GS T 49 "Next line" LF
    expect:
      text: ["Printed", "Next line"]

  - id: initialise
    title: ESC @ drops the line and the modes
    covers: ["ESC @"]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC @
    job: |
      ESC a 2 ESC ! 0xb8 "Lost" ESC @ "Plain and on the left" LF
    expect:
      text: ["Plain and on the left"]

  - id: deselected
    title: A printer that is not selected ignores what it is sent
    covers: ["ESC ="]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC =
    job: |
      "Heard, " ESC = 0 "unheard" LF ESC = 1 "and heard again" LF
    expect:
      text: ["Heard, and heard again"]
