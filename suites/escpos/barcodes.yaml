# These hold for Epson's printers and for the YJ printers in EPSON mode, each in its own units.
format: 1
suite: escpos/barcodes
language: escpos
cases:
  - id: retail
    title: UPC and EAN symbols get their check digit, in both forms of the command
    covers: [GS k]
    tags: [smoke, field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS k
    job: |
      ESC a 1 GS h 40 GS w 2
      GS k 0 "03600029145" NUL  ESC J 30
      GS k 1 "04210000526" NUL  ESC J 30
      GS k 2 "400638133393" NUL  ESC J 30
      GS k 3 "9638507" NUL  ESC J 30
      GS k 65 12 "036000291452"  ESC J 30
      GS k 66 12 "042100005264"  ESC J 30
      GS k 67 13 "4006381333931"  ESC J 30
      GS k 68 8 "96385074"
    expect:
      barcodes:
        - "036000291452"
        - "04252614"
        - "4006381333931"
        - "96385074"
        - "036000291452"
        - "04252614"
        - "4006381333931"
        - "96385074"

  - id: industrial
    title: Code 39, ITF, Codabar and Code 93
    covers: [GS k]
    tags: [smoke]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS k
    job: |
      ESC a 1 GS h 40 GS w 2
      GS k 4 "DOT-39" NUL  ESC J 30
      GS k 5 "20481632" NUL  ESC J 30
      GS k 6 "A40156B" NUL  ESC J 30
      GS k 69 6 "$+-./%"  ESC J 30
      GS k 70 6 "135790"  ESC J 30
      GS k 71 7 "C1-2$3D"  ESC J 30
      GS k 72 7 "Code 93"
    expect:
      barcodes: ["DOT-39", "20481632", "A40156B", "$+-./%", "135790", "C1-2$3D", "Code 93"]

  - id: code-128
    title: Code 128 in the sets that the job selects
    covers: [GS k]
    tags: [smoke, field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS k
    job: |
      ESC a 1 GS h 40 GS w 2
      GS k 73 10 "{BNo.{C" 12 34 56  ESC J 30
      GS k 73 7 "{AUP{Sq"  ESC J 30
      GS k 73 7 "{Ba{{b}"
    expect:
      barcodes: ["No.123456", "UPq", "a{b}"]

  - id: sizes
    title: Each bar width, and the least and the greatest height
    covers: [GS w, GS h]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS w, GS h
    job: |
      ESC a 1 GS h 30 GS w 2 GS k 69 2 "W2"  ESC J 30
      GS w 3 GS k 69 2 "W3"  ESC J 30
      GS w 4 GS k 69 2 "W4"  ESC J 30
      GS w 5 GS k 69 2 "W5"  ESC J 30
      GS w 6 GS k 69 2 "W6"  ESC J 30
      GS w 3 GS h 1 GS k 69 2 "H1"  ESC J 30
      GS h 255 GS k 69 2 "HI"

  - id: captions
    title: A caption lies on one side of the bars, on both or on neither
    covers: [GS H]
    tags: [smoke]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS H
    job: |
      ESC a 1 GS h 40
      GS H 1 GS k 68 7 "9638507"  ESC J 80
      GS H 50 GS k 69 3 "TWO"  ESC J 80
      GS H 3 GS k 70 6 "333333"  ESC J 80
      GS H 0 GS k 71 4 "A00B"
      "Text after them" LF

  - id: caption-font
    title: A caption in font B is unlike one in font A
    covers: [GS f]
    source: Epson ESC/POS Command Reference, GS f
    requires: {family: epson}
    job: |
      ESC a 1 GS h 40 GS H 2 GS f 49 GS k 68 7 "9638507" ESC J 20
    differs-from: |
      ESC a 1 GS h 40 GS H 2 GS f 0 GS k 68 7 "9638507" ESC J 20

  - id: caption-fonts
    title: Font A can be chosen again
    covers: [GS f]
    source: Epson ESC/POS Command Reference, GS f
    requires: {family: epson}
    job: |
      ESC a 1 GS h 40 GS H 2 GS f 1 GS f 0 GS k 68 7 "9638507"

  - id: gs1
    title: GS1-128 and the four kinds of DataBar in one row
    covers: [GS k]
    source: Epson ESC/POS Command Reference, GS k
    requires: {family: epson}
    job: |
      ESC a 1 GS h 70 GS w 2
      GS k 74 26 "(01)9501234567890*(10)AB12"  ESC J 40
      GS k 75 13 "0123456789012"  ESC J 40
      GS k 76 13 "2001234567890"  ESC J 40
      GS k 77 13 "1501234567890"  ESC J 40
      GS k 78 8 "(10)AB12"
    expect:
      barcodes: ["019501234567890310AB12", "01234567890128", "20012345678909", "15012345678907", "10AB12"]

  - id: too-wide
    title: A barcode that is wider than the print area only feeds the paper
    covers: [GS k]
    tags: [limits]
    source: Epson ESC/POS Command Reference, GS k
    requires: {family: epson}
    job: |
      "Nothing below" LF GS h 40 GS w 6 GS k 69 8 "TOO WIDE" "Last line" LF

  - id: bad-data
    title: What letters in an EAN-13 do
    covers: [GS k]
    tags: [limits]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS k
    job: |
      "Letters in EAN-13" LF GS k 67 12 "40063813339X"
