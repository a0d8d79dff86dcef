# CITIZEN mode has no image whose dots are certain, so its receipts have no frame.
format: 1
suite: citizen/printing
language: citizen
cases:
  - id: wrapping
    title: A full line wraps at the last whole character
    covers: [LF]
    tags: [smoke]
    source: YJ manual 2-2, LF
    job: |
      "A line that is too long for the paper breaks in the middle of a word and goes on below." LF
      "Short line, 13579." LF

  - id: fonts
    title: Fonts A and B, also within one line
    covers: [ESC M]
    tags: [smoke]
    source: YJ manual 2-2, ESC M
    job: |
      "Font A: pack my box with five dozen jugs" LF
      ESC M 1 "Font B: pack my box with five dozen jugs" LF
      ESC M 48 "Back to A, " ESC M 49 "and to B again" LF

  - id: wide
    title: SO widens text until SI or DC4
    covers: [SO, SI, DC4]
    tags: [smoke]
    source: YJ manual 2-2, SO, SI, DC4
    job: |
      "Plain text and " SO "wide text" SI " plain" LF
      "Once more " SO "wide text" DC4 " and plain again" LF
      "Three more lines of plain text follow," LF
      "so that the receipt can be recognised" LF
      "even if the widening goes wrong." LF

  - id: underline
    title: Underlines of one and two dots
    covers: ["ESC -"]
    tags: [smoke]
    source: YJ manual 2-2, ESC -
    job: |
      "None, " ESC - 1 "one dot" ESC - 0 ", " ESC - 50 "two dots" ESC - 48 ", none again" LF
      "A second line without any underline" LF

  - id: upside-down
    title: DC2 turns lines over and back, and so does ESC R
    covers: [DC2, ESC R]
    tags: [smoke]
    source: YJ manual 2-2, DC2, ESC R
    job: |
      "The right way up, for a start" LF
      DC2 "Turned over by the first DC2" LF
      DC2 "And back by the second one" LF
      ESC R 1 "Turned over by its number" LF
      ESC R 48 "And back by its digit" LF

  - id: cancel-and-initialise
    title: CAN drops the line, and DC1 the modes too
    covers: [CAN, DC1]
    source: YJ manual 2-2, CAN, DC1
    job: |
      "Dropped" CAN "This line has lost its first word" LF
      SO ESC - 1 "Dropped" DC1 "And this one is plain once more" LF
    expect:
      text: ["This line has lost its first word", "And this one is plain once more"]

  - id: feeds
    title: FF feeds lines, or none
    covers: [FF]
    tags: [smoke]
    source: YJ manual 2-2, FF
    job: |
      ESC 2 "Three lines down from this one" FF 3
      "No feed beyond this line" FF 0
      "And this is the last of them" LF

  - id: longest-feed
    title: FF feeds up to 127 lines
    covers: [FF]
    source: YJ manual 2-2, FF
    job: |
      ESC 2 "Before the longest feed there is" LF
      "Before the longest feed there is" LF
      "Before the longest feed there is" LF
      FF 127
      "After the longest feed there is" LF
      "After the longest feed there is" LF
      "After the longest feed there is" LF

  - id: image
    title: An image of 8 dots stays in its line
    covers: ["ESC *"]
    source: YJ manual 2-2, ESC *
    job: |
      "A strip of eight dots follows" LF
      ESC * 48 0  0xff*12 0xc3*12 0xf0*12 0x0f*12 LF
      "And this line comes after it" LF

  - id: image-shows
    title: An image leaves ink, whatever the size of its dots
    covers: ["ESC *"]
    source: YJ manual 2-2, ESC *
    job: |
      "A strip of eight dots follows" LF ESC * 48 0  0xff*48 LF "And this line comes after it" LF
    differs-from: |
      "A strip of eight dots follows" LF ESC * 48 0  0x00*48 LF "And this line comes after it" LF

  - id: images-join
    title: Two images of 24 columns make one of 48
    covers: ["ESC *"]
    source: YJ manual 2-2, ESC *
    job: |
      "A strip of eight dots follows" LF ESC * 24 0  0xff*24  ESC * 24 0  0xf0*24 LF "And this line comes after it" LF
    same-as: |
      "A strip of eight dots follows" LF ESC * 48 0  0xff*24 0xf0*24 LF "And this line comes after it" LF

  - id: pages
    title: ESC f feeds to the top of the next page
    covers: [ESC C, ESC f]
    source: YJ manual 2-2, ESC C, ESC f
    job: |
      ESC 2 ESC C 5 "The top of a page of five lines" LF
      "Its second line, and then a feed" ESC f
      ESC C 1 "The top of a page of one line" ESC f
      ESC C 127 "The top of the longest page" LF

  - id: perforation
    title: The last lines of a page are skipped, until that is cancelled
    covers: [ESC N, ESC O]
    source: YJ manual 2-2, ESC N, ESC O
    job: |
      ESC 2 ESC C 3 ESC N 1
      "First line of the first page" LF "Second line of the first page" LF
      "First line of the second page" LF ESC O
      "Second line, with no skip after it" LF "Third line, at the foot of it" LF

  - id: longest-skip
    title: A skip may be 126 lines
    covers: [ESC N]
    source: YJ manual 2-2, ESC N
    job: |
      ESC 2 ESC C 127 ESC N 126 ESC O
      "The skip is cancelled before" LF "it could feed any paper at all" LF

  - id: cuts
    title: ESC P cuts fully or partly
    covers: [ESC P]
    tags: [smoke]
    source: YJ manual 2-2, ESC P
    job: |
      ESC 2 "This receipt ends in a full cut" LF "after a feed of four lines" FF 4 ESC P 0
      "And this one in a partial cut" LF "after the same feed" FF 4 ESC P 49
    expect:
      sheets: 2
      events: [{kind: cut, type: full}, {kind: cut, type: partial}]

  - id: drawer
    title: ESC BEL pulses the drawer
    covers: [ESC BEL]
    source: YJ manual 2-2, ESC BEL
    requires: {model: yj-360t-citizen-drawer}
    job: |
      ESC BEL 20 20  ESC BEL 0 0  ESC BEL 127 127
    expect:
      events: [{kind: pulse, on_ms: 200, off_ms: 200}, {kind: pulse, on_ms: 0}, {kind: pulse, on_ms: 1270}]

  - id: retail
    title: UPC and EAN symbols get their check digit, in both forms of the command
    covers: [GS k]
    source: YJ manual 2-2, GS k
    job: |
      ESC 2 "A heading above the barcodes" LF
      GS h 40 GS w 2
      GS k 0 "03600029145" NUL  LF
      GS k 1 "04210000526" NUL  LF
      GS k 2 "400638133393" NUL  LF
      GS k 3 "9638507" NUL  LF
      GS k 65 12 "036000291452"  LF
      GS k 66 12 "042100005264"  LF
      GS k 67 13 "4006381333931"  LF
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
    source: YJ manual 2-2, GS k
    job: |
      ESC 2 "A heading above the barcodes" LF
      GS h 40 GS w 2
      GS k 4 "DOT-39" NUL  LF
      GS k 5 "20481632" NUL  LF
      GS k 6 "A40156B" NUL  LF
      GS k 69 6 "$+-./%"  LF
      GS k 70 6 "135790"  LF
      GS k 71 7 "C1-2$3D"  LF
      GS k 72 7 "Code 93"
    expect:
      barcodes: ["DOT-39", "20481632", "A40156B", "$+-./%", "135790", "C1-2$3D", "Code 93"]

  - id: code-128
    title: Code 128 in the sets that the job selects
    covers: [GS k]
    tags: [smoke]
    source: YJ manual 2-2, GS k
    job: |
      ESC 2 "A heading above the barcodes, and enough" LF "text below it for the receipt to be" LF
      "recognised even if they are all missing" LF
      GS h 40 GS w 2
      GS k 73 10 "{BNo.{C" 12 34 56  LF
      GS k 73 7 "{AUP{Sq"  LF
      GS k 73 7 "{Ba{{b}"
    expect:
      barcodes: ["No.123456", "UPq", "a{b}"]

  - id: sizes
    title: Each bar width, and the least and the greatest height
    covers: [GS w, GS h]
    source: YJ manual 2-2, GS w, GS h
    job: |
      ESC 2 "A heading above the barcodes" LF
      GS h 30 GS w 2 GS k 69 2 "W2"  LF
      GS w 3 GS k 69 2 "W3"  LF
      GS w 4 GS k 69 2 "W4"  LF
      GS w 5 GS k 69 2 "W5"  LF
      GS w 6 GS k 69 2 "W6"  LF
      GS w 3 GS h 1 GS k 69 2 "H1"  LF
      GS h 255 GS k 69 2 "HI"
