# These are for the models with Japanese fonts. The JIS codes 467C 4B5C are the two characters of "Japan".
format: 1
suite: escpos/double-byte
language: escpos
requires: {family: epson}
cases:
  - id: jis
    title: In double-byte mode, two bytes are one wide character
    covers: ["FS &", "FS .", FS C]
    tags: [field]
    source: Epson ESC/POS Command Reference, FS &, FS ., FS C
    job: |
      FS C 48 "Japan is " FS & 0x467c4b5c FS . " in kanji" LF
    expect:
      text: ["Japan is ", "日本", " in kanji"]

  - id: shift-jis
    title: Shift JIS needs no double-byte mode, and prints the same
    covers: [FS C]
    source: Epson ESC/POS Command Reference, FS C
    job:
      - encoding: SHIFT_JIS
        lines: |
          FS C 49 "Japan is 日本 in kanji" LF
    same-as: |
      FS C 0 "Japan is " FS & 0x467c4b5c FS . " in kanji" LF

  - id: sizes
    title: Wide characters have sizes of their own
    covers: ["FS !", FS W]
    source: Epson ESC/POS Command Reference, FS !, FS W
    job: |
      "Wide " FS & FS ! 0x04 0x467c4b5c FS . " tall " FS & FS ! 0x08 0x467c4b5c FS . " end" LF
      FS ! 0 "Both " FS & FS W 1 0x467c4b5c FS W 0 0x467c4b5c FS . " end" LF

  - id: underline
    title: And underlines of their own
    covers: ["FS -", "FS !"]
    source: Epson ESC/POS Command Reference, FS -, FS !
    job: |
      "One " FS & FS - 1 0x467c4b5c FS . " two " FS & FS - 50 0x467c4b5c FS - 0 0x467c4b5c FS . " none" LF
      "By mode " FS & FS ! 0x80 0x467c4b5c FS . " end" LF

  - id: underline-off
    title: Underline 48 is none, as after a reset
    covers: ["FS -"]
    source: Epson ESC/POS Command Reference, FS -
    job: |
      "No line under " FS & FS - 48 0x467c4b5c FS . " at all" LF
    same-as: |
      "No line under " FS & 0x467c4b5c FS . " at all" LF

  - id: spacing
    title: And spacing on either side
    covers: [FS S]
    source: Epson ESC/POS Command Reference, FS S
    job: |
      "Left" FS & FS S 32 0 0x467c4b5c FS . "right" FS & FS S 0 32 0x467c4b5c FS . "end" LF

  - id: font
    title: The second font is 16 dots square
    covers: ["FS ( A 48"]
    tags: [field]
    source: Epson ESC/POS Command Reference, FS ( A 48
    job: |
      FS ( A p16[48 49] "Small " FS & 0x467c4b5c FS ( A p16[48 0] 0x467c4b5c FS . " and large" LF

  - id: own-character
    title: A user-defined wide character prints dot for dot
    covers: [FS 2]
    source: Epson ESC/POS Command Reference, FS 2
    job: |
      FS 2 0x7721  0xffffff*4 0xf0000f*8 0xfff000*8 0x000fff*4
      "Own " FS & 0x77217721 FS . " glyphs" LF
