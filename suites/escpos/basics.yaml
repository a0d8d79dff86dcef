# The first slice of ESC/POS, as Epson's printers have it. "YJ" is the YJ thermal command manual, where it agrees.
format: 1
suite: escpos/basics
language: escpos
cases:
  - id: text-wrapping
    title: A full line wraps at the last whole character
    covers: [LF]
    tags: [smoke]
    source: YJ 2-1, LF
    job: |
      "A line that is too long for the paper breaks in the middle of a word and goes on below." LF
      "Short line, 13579." LF

  - id: fonts
    title: Fonts A and B, also within one line
    covers: [ESC M, ESC !]
    tags: [smoke]
    source: YJ 2-1, ESC M and ESC !
    job: |
      "Font A: pack my box with five dozen jugs" LF
      ESC M 1 "Font B: pack my box with five dozen jugs" LF
      ESC ! 0 "Back to A, " ESC ! 1 "and B by print mode" LF

  - id: sizes
    title: Enlarged characters share a baseline
    covers: [GS !, ESC !]
    tags: [smoke]
    source: YJ 2-1, GS ! and ESC !
    job: |
      "Normal " GS ! 0x10 "Wide " GS ! 0x01 "Tall" LF
      ESC ! 0x30 "Both " GS ! 0x22 "3x3" GS ! 0 " and back" LF

  - id: bold
    title: Emphasis and double strike are heavier than plain text
    covers: [ESC E, ESC G]
    tags: [smoke]
    source: YJ 2-1, ESC E and ESC G
    job: |
      "Common shapes, unadorned" LF
      ESC E 1 "Common shapes, emphasised" ESC E 0 LF
      ESC G 1 "Common shapes, double" ESC G 0 LF

  - id: underline-and-reverse
    title: Underlines of one and two dots, and white on black
    covers: [ESC -, GS B]
    tags: [smoke]
    source: YJ 2-1, ESC -; Epson ESC/POS, GS B
    job: |
      "None, " ESC - 1 "one dot" ESC - 0 ", " ESC - 2 "two dots" ESC - 0 ", none" LF
      GS B 1 " White on black " GS B 0 " and back" LF

  - id: rotation
    title: Characters turn a quarter, and lines a half
    covers: [ESC V, "ESC {"]
    tags: [smoke]
    source: YJ 2-1, ESC V and ESC {
    job: |
      "Upright " ESC V 1 "Turned" ESC V 0 " upright" LF
      ESC { 1 "Upside down" LF
      ESC { 0 "Right way up" LF

  - id: alignment
    title: Lines align left, centre and right
    covers: [ESC a]
    tags: [smoke]
    source: YJ 2-1, ESC a
    job: |
      ESC a 1 "In the centre" LF
      ESC a 2 "On the right" LF
      ESC a 0 "On the left" LF

  - id: line-spacing
    title: Line spacing counts in half dots
    covers: [ESC 3, ESC 2]
    tags: [smoke]
    source: Epson ESC/POS, ESC 3 and ESC 2
    job: |
      "Default spacing, 30 dots" LF
      ESC 3 90 "Then 45 dots to the next" LF
      ESC 3 52 "Then 26 dots to the next" LF
      ESC 2 "Default again" LF
      "Last line" LF

  - id: feeds
    title: Feeds by units and by lines
    covers: [ESC J, ESC d]
    tags: [smoke]
    source: Epson ESC/POS, ESC J and ESC d
    job: |
      "Then 100 half dots" ESC J 100
      "Then two lines" ESC d 2
      "Last line" LF

  - id: raster
    title: A raster image follows the alignment, at each magnification
    covers: [GS v 0, ESC a]
    tags: [smoke]
    source: YJ 2-1, GS v 0
    job: |
      ESC a 1
      GS v 0 0 4 0 24 0  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8
      ESC J 20
      GS v 0 3 4 0 12 0  0xf000cc0f*4 0xff00cc3f*4 0xfff0ffff*4

  - id: raster-tall
    title: A raster image has more than 255 rows
    covers: [GS v 0]
    tags: [smoke]
    source: YJ 2-1, GS v 0
    job: |
      GS v 0 0 3 0 32 1  0xff3c3c*96 0x7e7e7e*96 0x3c3c7e*96
      "Below the image" LF

  - id: barcodes
    title: EAN-13, Code 39 and Code 128 at the height and width set
    covers: [GS k, GS h, GS w]
    tags: [smoke]
    source: YJ 2-1, GS k, GS h and GS w
    job: |
      ESC a 1 GS h 50 GS w 2
      GS k 2 "400638133393" NUL  ESC J 40
      GS k 69 6 "DOT-39"  ESC J 40
      GS w 3 GS k 73 10 "{BNo.{C" 12 34 56

  - id: barcode-caption
    title: A caption goes below the bars
    covers: [GS k, GS H]
    tags: [smoke]
    source: Epson ESC/POS, GS H
    job: |
      ESC a 1 GS h 50 GS H 2
      GS k 68 7 "9638507"
      "Text after the caption" LF

  - id: cuts
    title: Each cut ends a receipt
    covers: [GS V]
    tags: [smoke]
    source: Epson ESC/POS, GS V
    job: |
      "First receipt" LF GS V 66 0
      "Second receipt" LF GS V 65 0
    expect:
      sheets: 2

  - id: idle-status
    title: An idle printer reports no error
    covers: [DLE EOT]
    tags: [smoke]
    source: Epson ESC/POS, DLE EOT
    job: |
      DLE EOT 1
    expect:
      reply: "12"
