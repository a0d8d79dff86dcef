format: 1
suite: escpos/symbols
language: escpos
requires: {family: epson}
cases:
  - id: qr
    title: QR codes have the level and the module size that are set
    covers: ["GS ( k 165", "GS ( k 167", "GS ( k 169", "GS ( k 180", "GS ( k 181"]
    tags: [smoke, field]
    source: Epson ESC/POS Command Reference, GS ( k 165, GS ( k 167, GS ( k 169, GS ( k 180, GS ( k 181
    job: |
      ESC J 30 ESC a 1  GS ( k p16[49 65 50 0]
      GS ( k p16[49 67 4]  GS ( k p16[49 69 48]
      GS ( k p16[49 80 48 "https://example.com/a"]  GS ( k p16[49 81 48]  ESC J 60
      GS ( k p16[49 67 3]  GS ( k p16[49 69 49]
      GS ( k p16[49 80 48 "level m"]  GS ( k p16[49 81 48]  ESC J 60
      GS ( k p16[49 67 5]  GS ( k p16[49 69 50]
      GS ( k p16[49 80 48 "level q"]  GS ( k p16[49 81 48]  ESC J 60
      GS ( k p16[49 67 2]  GS ( k p16[49 69 51]
      GS ( k p16[49 80 48 "level h"]  GS ( k p16[49 81 48]  ESC J 60
    expect:
      barcodes: ["https://example.com/a", "level m", "level q", "level h"]

  - id: qr-long
    title: A QR code holds more than 255 bytes
    covers: ["GS ( k 180", "GS ( k 181"]
    tags: [field]
    source: Epson ESC/POS Command Reference, GS ( k 180, GS ( k 181
    job: |
      "300 bytes" LF ESC J 30 ESC a 1
      GS ( k p16[49 80 48 "dotproof, "*30]  GS ( k p16[49 81 48]  ESC J 60

  - id: qr-limits
    title: QR codes with modules of 1 and of 16 dots
    covers: ["GS ( k 167"]
    source: Epson ESC/POS Command Reference, GS ( k 167
    job: |
      "Smallest and largest" LF ESC J 30 ESC a 1
      GS ( k p16[49 67 1]  GS ( k p16[49 80 48 "a"]  GS ( k p16[49 81 48]  ESC J 60
      GS ( k p16[49 67 16]  GS ( k p16[49 80 48 "b"]  GS ( k p16[49 81 48]  ESC J 60

  - id: qr-model-1
    title: A QR code of model 1 stays where it may be
    covers: ["GS ( k 165", "GS ( k 181"]
    source: Epson ESC/POS Command Reference, GS ( k 165, GS ( k 181
    job: |
      "Model 1" LF ESC J 40  GS ( k p16[49 65 49 0]
      GS ( k p16[49 80 48 "model 1"]  GS ( k p16[49 81 48]  ESC J 60

  - id: qr-models
    title: A QR code of model 2 is unlike one of model 1
    covers: ["GS ( k 165"]
    source: Epson ESC/POS Command Reference, GS ( k 165
    job: |
      "The same data in either model of QR code" LF ESC J 40  GS ( k p16[49 65 50 0]
      GS ( k p16[49 80 48 "model"]  GS ( k p16[49 81 48]  ESC J 60
      "and a line of text that follows it" LF
    differs-from: |
      "The same data in either model of QR code" LF ESC J 40  GS ( k p16[49 65 49 0]
      GS ( k p16[49 80 48 "model"]  GS ( k p16[49 81 48]  ESC J 60
      "and a line of text that follows it" LF

  - id: micro-qr
    title: A Micro QR code carries its data
    covers: ["GS ( k 165"]
    source: Epson ESC/POS Command Reference, GS ( k 165
    requires: {model: epson-tm-t20iii}
    job: |
      "Micro QR" LF ESC J 40 ESC a 1  GS ( k p16[49 65 51 0]  GS ( k p16[49 67 5]
      GS ( k p16[49 80 48 "abc123"]  GS ( k p16[49 81 48]  ESC J 60

  - id: qr-size
    title: The size of a QR code is its modules times their size
    covers: ["GS ( k 182"]
    source: Epson ESC/POS Command Reference, GS ( k 182
    job: |
      GS ( k p16[49 67 4]  GS ( k p16[49 80 48 "abc"]  GS ( k p16[49 82 48]
    expect:
      reply: "37 36 38 34 1f 38 34 1f 31 1f 30 00"

  - id: nothing-stored
    title: A symbol is not printed from the data of another symbology
    covers: ["GS ( k 081"]
    tags: [limits]
    source: Epson ESC/POS Command Reference, GS ( k 081
    job: |
      "Nothing below" LF  GS ( k p16[49 80 48 "abc"]  GS ( k p16[48 81 48]  "Last line" LF

  - id: pdf417
    title: PDF417 has the columns, rows and levels that are set
    covers: ["GS ( k 065", "GS ( k 066", "GS ( k 067", "GS ( k 068", "GS ( k 069", "GS ( k 080", "GS ( k 081"]
    tags: [smoke]
    source: Epson ESC/POS Command Reference, GS ( k 065, GS ( k 066, GS ( k 067, GS ( k 068, GS ( k 069, GS ( k 080, GS ( k 081
    job: |
      ESC J 30 ESC a 1
      GS ( k p16[48 65 4]  GS ( k p16[48 66 3]  GS ( k p16[48 67 3]  GS ( k p16[48 68 8]
      GS ( k p16[48 69 48 48]  GS ( k p16[48 80 48 "Level 0"]  GS ( k p16[48 81 48]  ESC J 60
      GS ( k p16[48 65 3]  GS ( k p16[48 66 5]  GS ( k p16[48 67 3]  GS ( k p16[48 68 3]
      GS ( k p16[48 69 48 49]  GS ( k p16[48 80 48 "Level 1"]  GS ( k p16[48 81 48]  ESC J 60
      GS ( k p16[48 65 4]  GS ( k p16[48 66 6]  GS ( k p16[48 67 3]  GS ( k p16[48 68 3]
      GS ( k p16[48 69 48 50]  GS ( k p16[48 80 48 "Level 2"]  GS ( k p16[48 81 48]  ESC J 60
      GS ( k p16[48 65 5]  GS ( k p16[48 66 6]  GS ( k p16[48 67 2]  GS ( k p16[48 68 3]
      GS ( k p16[48 69 48 51]  GS ( k p16[48 80 48 "Level 3"]  GS ( k p16[48 81 48]  ESC J 60
      GS ( k p16[48 65 6]  GS ( k p16[48 66 8]  GS ( k p16[48 67 2]  GS ( k p16[48 68 3]
      GS ( k p16[48 69 48 52]  GS ( k p16[48 80 48 "Level 4"]  GS ( k p16[48 81 48]  ESC J 60

  - id: pdf417-top-levels
    title: PDF417 at levels 5 to 8
    covers: ["GS ( k 069"]
    source: Epson ESC/POS Command Reference, GS ( k 069
    job: |
      ESC J 30 ESC a 1
      GS ( k p16[48 65 8]  GS ( k p16[48 66 10]  GS ( k p16[48 67 2]  GS ( k p16[48 68 2]
      GS ( k p16[48 69 48 53]  GS ( k p16[48 80 48 "Level 5"]  GS ( k p16[48 81 48]  ESC J 60
      GS ( k p16[48 65 8]  GS ( k p16[48 66 18]  GS ( k p16[48 67 2]  GS ( k p16[48 68 2]
      GS ( k p16[48 69 48 54]  GS ( k p16[48 80 48 "Level 6"]  GS ( k p16[48 81 48]  ESC J 60
      GS ( k p16[48 65 8]  GS ( k p16[48 66 34]  GS ( k p16[48 67 2]  GS ( k p16[48 68 2]
      GS ( k p16[48 69 48 55]  GS ( k p16[48 80 48 "Level 7"]  GS ( k p16[48 81 48]  ESC J 60
      GS ( k p16[48 65 8]  GS ( k p16[48 66 66]  GS ( k p16[48 67 2]  GS ( k p16[48 68 2]
      GS ( k p16[48 69 48 56]  GS ( k p16[48 80 48 "Level 8"]  GS ( k p16[48 81 48]  ESC J 60

  - id: pdf417-automatic
    title: PDF417 in a shape of the printer's choice, at each end of the ratio
    covers: ["GS ( k 065", "GS ( k 066", "GS ( k 069"]
    source: Epson ESC/POS Command Reference, GS ( k 065, GS ( k 066, GS ( k 069
    job: |
      "Automatic" LF ESC J 30
      GS ( k p16[48 65 0]  GS ( k p16[48 66 0]  GS ( k p16[48 67 2]  GS ( k p16[48 68 4]
      GS ( k p16[48 69 49 1]  GS ( k p16[48 80 48 "Ten percent of check words"]  GS ( k p16[48 81 48]  ESC J 60
      GS ( k p16[48 69 49 40]  GS ( k p16[48 80 48 "Four times"]  GS ( k p16[48 81 48]  ESC J 60

  - id: pdf417-limits
    title: A truncated PDF417 with modules of 8 dots, and a standard one of 90 rows
    covers: ["GS ( k 066", "GS ( k 067", "GS ( k 070"]
    source: Epson ESC/POS Command Reference, GS ( k 066, GS ( k 067, GS ( k 070
    job: |
      ESC J 30 ESC a 1  GS ( k p16[48 69 48 48]
      GS ( k p16[48 65 1]  GS ( k p16[48 66 6]  GS ( k p16[48 67 8]  GS ( k p16[48 68 2]
      GS ( k p16[48 70 1]  GS ( k p16[48 80 48 "AB"]  GS ( k p16[48 81 48]  ESC J 60
      GS ( k p16[48 65 1]  GS ( k p16[48 66 90]  GS ( k p16[48 67 2]  GS ( k p16[48 68 2]
      GS ( k p16[48 70 0]  GS ( k p16[48 80 48 "Ninety rows"]  GS ( k p16[48 81 48]  ESC J 60

  - id: pdf417-size
    title: Thirty columns are too wide to print
    covers: ["GS ( k 082"]
    source: Epson ESC/POS Command Reference, GS ( k 082
    job: |
      GS ( k p16[48 65 30]  GS ( k p16[48 66 3]  GS ( k p16[48 67 2]  GS ( k p16[48 68 3]
      GS ( k p16[48 80 48 "abc"]  GS ( k p16[48 82 48]
    expect:
      reply: "37 2f 31 31 35 38 1f 31 38 1f 31 1f 31 00"

  - id: maxicode
    title: MaxiCode in each mode
    covers: ["GS ( k 265", "GS ( k 280", "GS ( k 281"]
    source: Epson ESC/POS Command Reference, GS ( k 265, GS ( k 280, GS ( k 281
    matrix:
      - {mode: 50, data: '"152382802" GS "840" GS "001" GS "PARCEL"'}
      - {mode: 51, data: '"B1050" GS "056" GS "999" GS "ABROAD"'}
      - {mode: [52, 53, 54], data: '"ONLY A MESSAGE"'}
    job: |
      ESC J 30 ESC a 1  GS ( k p16[50 65 ${mode}]
      GS ( k p16[50 80 48 ${data}]  GS ( k p16[50 81 48]  ESC J 60

  - id: databar
    title: The stacked kinds of DataBar, with modules of 2 to 8 dots
    covers: ["GS ( k 367", "GS ( k 371", "GS ( k 380", "GS ( k 381"]
    source: Epson ESC/POS Command Reference, GS ( k 367, GS ( k 371, GS ( k 380, GS ( k 381
    job: |
      "Stacked DataBar" LF ESC J 30
      GS ( k p16[51 67 8]  GS ( k p16[51 80 48 72 "0123456789012"]  GS ( k p16[51 81 48]  ESC J 60
      GS ( k p16[51 67 2]  GS ( k p16[51 80 48 73 "0123456789012"]  GS ( k p16[51 81 48]  ESC J 60
      GS ( k p16[51 71 210 0]  GS ( k p16[51 80 48 76 "(10)AB123456"]  GS ( k p16[51 81 48]  ESC J 60

  - id: databar-row-width
    title: Rows of 220 dots hold fewer segments than rows of 390
    covers: ["GS ( k 371"]
    source: Epson ESC/POS Command Reference, GS ( k 371
    job: |
      "Row width" LF ESC J 30  GS ( k p16[51 71 220 0]
      GS ( k p16[51 80 48 76 "(10)AB123456"]  GS ( k p16[51 81 48]  ESC J 60
    differs-from: |
      "Row width" LF ESC J 30  GS ( k p16[51 71 134 1]
      GS ( k p16[51 80 48 76 "(10)AB123456"]  GS ( k p16[51 81 48]  ESC J 60

  - id: composite
    title: Each linear symbol with a composite component
    covers: ["GS ( k 480", "GS ( k 481"]
    source: Epson ESC/POS Command Reference, GS ( k 480, GS ( k 481
    matrix:
      - {kind: 65, data: "9638507"}
      - {kind: 66, data: "400638133393"}
      - {kind: 67, data: "03600029145"}
      - {kind: 68, data: "425261"}
      - {kind: 69, data: "04210000526"}
      - {kind: [70, 71, 72, 73, 74], data: "0123456789012"}
      - {kind: [75, 77], data: "(10)123456"}
    job: |
      "Composite" LF ESC J 30
      GS ( k p16[52 80 48 48 ${kind} "${data}"]
      GS ( k p16[52 80 48 49 65 "(21)A12"]  GS ( k p16[52 81 48]  ESC J 60

  - id: composite-settings
    title: Composite symbols with modules of 2 to 8 dots, a row width, CC-C and captions
    covers: ["GS ( k 467", "GS ( k 471", "GS ( k 472"]
    source: Epson ESC/POS Command Reference, GS ( k 467, GS ( k 471, GS ( k 472
    job: |
      "Composite" LF ESC J 30
      GS ( k p16[52 67 8]  GS ( k p16[52 72 0]
      GS ( k p16[52 80 48 48 72 "0123456789012"]  GS ( k p16[52 80 48 49 65 "(21)A12"]  GS ( k p16[52 81 48]  ESC J 60
      GS ( k p16[52 67 2]  GS ( k p16[52 72 49]  GS ( k p16[52 71 210 0]
      GS ( k p16[52 80 48 48 76 "(10)AB123456"]  GS ( k p16[52 80 48 49 65 "(21)A12"]  GS ( k p16[52 81 48]  ESC J 60
      GS ( k p16[52 72 2]
      GS ( k p16[52 80 48 48 77 "(10)12345678"]  GS ( k p16[52 80 48 49 66 "(21)A12"]  GS ( k p16[52 81 48]  ESC J 60

  - id: composite-setting-shows
    title: The row width and the caption each change a composite symbol
    covers: ["GS ( k 471", "GS ( k 472"]
    source: Epson ESC/POS Command Reference, GS ( k 471, GS ( k 472
    matrix:
      - {one: 71 220 0, other: 71 134 1}
      - {one: 72 1, other: 72 0}
      - {one: 72 2, other: 72 0}
    job: |
      "A composite symbol, with text above it" LF ESC J 10  GS ( k p16[52 ${one}]
      GS ( k p16[52 80 48 48 76 "(10)AB123456"]  GS ( k p16[52 80 48 49 65 "(21)A12"]  GS ( k p16[52 81 48]  ESC J 20
      "and text below it, to align both sheets by" LF
    differs-from: |
      "A composite symbol, with text above it" LF ESC J 10  GS ( k p16[52 ${other}]
      GS ( k p16[52 80 48 48 76 "(10)AB123456"]  GS ( k p16[52 80 48 49 65 "(21)A12"]  GS ( k p16[52 81 48]  ESC J 20
      "and text below it, to align both sheets by" LF

  - id: composite-without-caption
    title: Caption font 48 is none, as after a reset
    covers: ["GS ( k 472"]
    source: Epson ESC/POS Command Reference, GS ( k 472
    job: |
      "A composite symbol, and no caption" LF ESC J 30  GS ( k p16[52 72 48]
      GS ( k p16[52 80 48 48 71 "0123456789012"]  GS ( k p16[52 80 48 49 65 "(21)A12"]  GS ( k p16[52 81 48]  ESC J 60
      "Text that follows it at once" LF
    same-as: |
      "A composite symbol, and no caption" LF ESC J 30
      GS ( k p16[52 80 48 48 71 "0123456789012"]  GS ( k p16[52 80 48 49 65 "(21)A12"]  GS ( k p16[52 81 48]  ESC J 60
      "Text that follows it at once" LF

  - id: aztec
    title: Aztec Code, full and compact, in layers that are set or chosen
    covers: ["GS ( k 566", "GS ( k 567", "GS ( k 569", "GS ( k 580", "GS ( k 581"]
    source: Epson ESC/POS Command Reference, GS ( k 566, GS ( k 567, GS ( k 569, GS ( k 580, GS ( k 581
    job: |
      ESC J 30
      GS ( k p16[53 66 49 4]  GS ( k p16[53 67 3]  GS ( k p16[53 69 23]
      ESC a 1 GS ( k p16[53 80 48 "Four layers"]  GS ( k p16[53 81 48]  ESC J 60
      GS ( k p16[53 66 0 32]  GS ( k p16[53 67 2]  GS ( k p16[53 69 23]
      ESC a 1 GS ( k p16[53 80 48 "Thirty-two layers"]  GS ( k p16[53 81 48]  ESC J 60
      GS ( k p16[53 66 1 0]  GS ( k p16[53 67 16]  GS ( k p16[53 69 5]
      ESC a 1 GS ( k p16[53 80 48 "Big"]  GS ( k p16[53 81 48]  ESC J 60
      GS ( k p16[53 66 48 0]  GS ( k p16[53 67 3]  GS ( k p16[53 69 95]
      ESC a 1 GS ( k p16[53 80 48 "Safe"]  GS ( k p16[53 81 48]  ESC J 60

  - id: aztec-compact
    title: Two compact layers are 19 modules across, where two full ones would be 23
    covers: ["GS ( k 566"]
    source: Epson ESC/POS Command Reference, GS ( k 566
    job: |
      "Compact" LF ESC J 30  GS ( k p16[53 66 1 2]  GS ( k p16[53 67 4]
      GS ( k p16[53 80 48 "Two layers"]  GS ( k p16[53 81 48]  ESC J 60

  - id: aztec-error-correction
    title: More error correction takes a larger Aztec symbol
    covers: ["GS ( k 569"]
    source: Epson ESC/POS Command Reference, GS ( k 569
    job: |
      "Error correction" LF ESC J 30  GS ( k p16[53 69 45]
      GS ( k p16[53 80 48 "dotproof, "*10]  GS ( k p16[53 81 48]  ESC J 60
    differs-from: |
      "Error correction" LF ESC J 30  GS ( k p16[53 69 5]
      GS ( k p16[53 80 48 "dotproof, "*10]  GS ( k p16[53 81 48]  ESC J 60

  - id: data-matrix
    title: Data Matrix in squares and rectangles that are set or chosen
    covers: ["GS ( k 666", "GS ( k 667", "GS ( k 680", "GS ( k 681"]
    source: Epson ESC/POS Command Reference, GS ( k 666, GS ( k 667, GS ( k 680, GS ( k 681
    job: |
      ESC J 30 ESC a 1
      GS ( k p16[54 66 49 8 18]  GS ( k p16[54 67 4]
      GS ( k p16[54 80 48 "8x18"]  GS ( k p16[54 81 48]  ESC J 60
      GS ( k p16[54 66 1 12 36]  GS ( k p16[54 67 4]
      GS ( k p16[54 80 48 "12 by 36"]  GS ( k p16[54 81 48]  ESC J 60
      GS ( k p16[54 66 1 16 0]  GS ( k p16[54 67 4]
      GS ( k p16[54 80 48 "Sixteen"]  GS ( k p16[54 81 48]  ESC J 60
      GS ( k p16[54 66 0 144 144]  GS ( k p16[54 67 2]
      GS ( k p16[54 80 48 "The largest"]  GS ( k p16[54 81 48]  ESC J 60
      GS ( k p16[54 66 48 0 0]  GS ( k p16[54 67 16]
      GS ( k p16[54 80 48 "Big"]  GS ( k p16[54 81 48]  ESC J 60

  - id: maxicode-size
    title: The printer says that it can print the stored symbol
    covers: ["GS ( k 282"]
    source: Epson ESC/POS Command Reference, GS ( k 282
    job: |
      GS ( k p16[50 65 52]  GS ( k p16[50 80 48 "ABC"]
      GS ( k p16[50 82 48]

  - id: databar-size
    title: The printer says that it can print the stored symbol
    covers: ["GS ( k 382"]
    source: Epson ESC/POS Command Reference, GS ( k 382
    job: |
      GS ( k p16[51 80 48 72 "0123456789012"]
      GS ( k p16[51 82 48]

  - id: composite-size
    title: The printer says that it can print the stored symbol
    covers: ["GS ( k 482"]
    source: Epson ESC/POS Command Reference, GS ( k 482
    job: |
      GS ( k p16[52 80 48 48 70 "0123456789012"]  GS ( k p16[52 80 48 49 65 "(21)A12"]
      GS ( k p16[52 82 48]

  - id: databar-too-wide
    title: Stacked DataBar has 50 modules, so at 8 dots each it does not fit into 376 dots, and at 2 it does
    covers: ["GS ( k 367", "GS ( k 382"]
    source: Epson ESC/POS Command Reference, GS ( k 367, GS ( k 382
    job: |
      GS W 120 1  GS ( k p16[51 80 48 72 "0123456789012"]
      GS ( k p16[51 67 8]  GS ( k p16[51 82 48]
      GS ( k p16[51 67 2]  GS ( k p16[51 82 48]

  - id: composite-too-wide
    title: With a composite component it has 56, and the same holds for 420 dots
    covers: ["GS ( k 467", "GS ( k 482"]
    source: Epson ESC/POS Command Reference, GS ( k 467, GS ( k 482
    job: |
      GS W 164 1  GS ( k p16[52 80 48 48 72 "0123456789012"]  GS ( k p16[52 80 48 49 65 "(21)A12"]
      GS ( k p16[52 67 8]  GS ( k p16[52 82 48]
      GS ( k p16[52 67 2]  GS ( k p16[52 82 48]

  - id: aztec-size
    title: The printer says that it can print the stored symbol
    covers: ["GS ( k 582"]
    source: Epson ESC/POS Command Reference, GS ( k 582
    job: |
      GS ( k p16[53 80 48 "abc"]
      GS ( k p16[53 82 48]

  - id: data-matrix-size
    title: The printer says that it can print the stored symbol
    covers: ["GS ( k 682"]
    source: Epson ESC/POS Command Reference, GS ( k 682
    job: |
      GS ( k p16[54 80 48 "abc"]
      GS ( k p16[54 82 48]
