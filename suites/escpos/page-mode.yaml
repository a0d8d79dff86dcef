format: 1
suite: escpos/page-mode
language: escpos
requires: {family: epson}
cases:
  - id: positions
    title: Text stands on the baseline that GS $ and GS \ give, in any order
    covers: [ESC L, ESC W, "GS $", "GS \\", FF]
    tags: [smoke]
    source: Epson ESC/POS Command Reference, ESC L, ESC W, GS $, GS \, FF
    job: |
      ESC L ESC W 40 0 0 0 144 1 84 1
      GS $ 240 0 "Lowest, " GS \ 96 255 "higher, " GS \ 60 0 "between" GS \ 100 0 LF
      "Next line" FF
      "Standard mode again" LF

  - id: directions
    title: Each direction starts in its own corner
    covers: [ESC T]
    source: Epson ESC/POS Command Reference, ESC T
    job: |
      ESC L ESC W 60 0 0 0 44 1 88 2
      ESC T 0 GS $ 80 0 ESC $ 60 0 "Rightwards"
      ESC T 1 GS $ 40 0 ESC $ 120 0 "Upwards"
      ESC T 50 GS $ 80 0 ESC $ 60 0 "Leftwards"
      ESC T 3 GS $ 40 0 ESC $ 120 0 "Downwards" FF

  - id: areas
    title: Two areas lie side by side, and text wraps in each
    covers: [ESC W]
    source: Epson ESC/POS Command Reference, ESC W
    job: |
      ESC L ESC W 0 0 0 0 192 0 220 0 GS $ 50 0 "Sixteen columns on the left"
      ESC W 240 0 0 0 144 0 220 0 GS $ 50 0 "Twelve cols, right side" FF

  - id: printed-twice
    title: ESC FF prints the page and keeps it, and CAN clears an area
    covers: [ESC FF, CAN]
    source: Epson ESC/POS Command Reference, ESC FF, CAN
    job: |
      ESC L ESC W 0 0 0 0 144 1 160 0 GS $ 50 0 "Kept on the page"
      ESC W 0 0 80 0 144 1 80 0 GS $ 50 0 "Only the first time" ESC FF
      CAN FF
    expect:
      text: ["Kept on the page", "Only the first time", "Kept on the page"]

  - id: dropped
    title: ESC S leaves page mode, and prints nothing
    covers: [ESC S]
    source: Epson ESC/POS Command Reference, ESC S
    job: |
      ESC L ESC W 0 0 0 0 144 1 160 0 "Never printed" LF ESC S "Standard mode" LF
    expect:
      text: ["Standard mode"]

  - id: images-and-bars
    title: A strip and a barcode lie beside text
    covers: [ESC L, GS k, "ESC *"]
    source: Epson ESC/POS Command Reference, ESC L, GS k, ESC *
    job: |
      GS h 50 GS w 2 ESC L ESC W 0 0 0 0 244 1 124 1
      GS $ 200 0 "Label " ESC * 33 24 0  0xffffff*12 0xfff000*12
      ESC $ 220 0 GS k 69 4 "PAGE" FF

  - id: own-spacing
    title: Page mode has its own line spacing
    covers: [ESC 3, ESC L]
    source: Epson ESC/POS Command Reference, ESC 3, ESC L
    job: |
      ESC 3 120 ESC L ESC W 0 0 0 0 144 1 180 0 GS $ 50 0 "Thirty dots" LF "apart" FF
      "Sixty dots" LF "apart" LF
