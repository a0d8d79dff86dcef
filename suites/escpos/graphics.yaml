format: 1
suite: escpos/graphics
language: escpos
requires: {family: epson}
cases:
  - id: buffered
    title: A buffered graphic prints at each scale
    covers: ["GS ( L 112", "GS ( L 50"]
    tags: [smoke]
    source: Epson ESC/POS Command Reference, GS ( L 112, GS ( L 50
    job: |
      GS ( L p16[48 112 48 1 1 49 32 0 24 0  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]  GS ( L p16[48 50]  ESC J 20
      GS ( L p16[48 112 48 2 1 49 32 0 24 0  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]  GS ( L p16[48 50]  ESC J 20
      GS ( L p16[48 112 48 1 2 49 32 0 24 0  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]  GS ( L p16[48 50]  ESC J 20

  - id: tones
    title: A graphic in several tones stays in its box
    covers: ["GS ( L 112"]
    source: Epson ESC/POS Command Reference, GS ( L 112
    job: |
      "Tones" LF
      GS ( L p16[48 112 52 1 1 49 32 0 24 0  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]
      GS ( L p16[48 112 52 1 1 50 32 0 24 0  0xff*96]
      GS ( L p16[48 50]

  - id: buffered-long-form
    title: A buffered graphic prints at each scale
    covers: [GS 8 L 112, "GS ( L 50"]
    source: Epson ESC/POS Command Reference, GS 8 L 112, GS ( L 50
    job: |
      GS 8 L p32[48 112 48 1 1 49 32 0 24 0  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]  GS ( L p16[48 50]  ESC J 20
      GS 8 L p32[48 112 48 2 1 49 32 0 24 0  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]  GS ( L p16[48 50]  ESC J 20
      GS 8 L p32[48 112 48 1 2 49 32 0 24 0  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]  GS ( L p16[48 50]  ESC J 20

  - id: tones-long-form
    title: A graphic in several tones stays in its box
    covers: [GS 8 L 112]
    source: Epson ESC/POS Command Reference, GS 8 L 112
    job: |
      "Tones" LF
      GS 8 L p32[48 112 52 1 1 49 32 0 24 0  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]
      GS 8 L p32[48 112 52 1 1 50 32 0 24 0  0xff*96]
      GS ( L p16[48 50]

  - id: download
    title: A download graphic outlasts ESC @, and prints at each scale
    covers: ["GS ( L 83", "GS ( L 85"]
    source: Epson ESC/POS Command Reference, GS ( L 83, GS ( L 85
    steps:
      - job: |
          GS ( L p16[48 83 48 "DP" 1 32 0 24 0 49  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]
      - job: |
          ESC @ GS ( L p16[48 85 "DP" 1 1]  ESC J 20
          GS ( L p16[48 85 "DP" 2 2]
    finally: |
      GS ( L p16[48 82 "DP"]

  - id: download-tones
    title: A download graphic in two tones stays in its box
    covers: ["GS ( L 83"]
    source: Epson ESC/POS Command Reference, GS ( L 83
    job: |
      GS ( L p16[48 83 52 "DP" 2 32 0 24 0 49 0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8  50 0xff*96]
      "Tones" LF GS ( L p16[48 85 "DP" 1 1]
    finally: |
      GS ( L p16[48 82 "DP"]

  - id: download-long-form
    title: A download graphic outlasts ESC @, and prints at each scale
    covers: [GS 8 L 83, "GS ( L 85"]
    source: Epson ESC/POS Command Reference, GS 8 L 83, GS ( L 85
    steps:
      - job: |
          GS 8 L p32[48 83 48 "DP" 1 32 0 24 0 49  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]
      - job: |
          ESC @ GS ( L p16[48 85 "DP" 1 1]  ESC J 20
          GS ( L p16[48 85 "DP" 2 2]
    finally: |
      GS ( L p16[48 82 "DP"]

  - id: download-tones-long-form
    title: A download graphic in two tones stays in its box
    covers: [GS 8 L 83]
    source: Epson ESC/POS Command Reference, GS 8 L 83
    job: |
      GS 8 L p32[48 83 52 "DP" 2 32 0 24 0 49 0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8  50 0xff*96]
      "Tones" LF GS ( L p16[48 85 "DP" 1 1]
    finally: |
      GS ( L p16[48 82 "DP"]

  - id: download-from-bmp
    title: A download graphic from a BMP file prints as it looks
    covers: [GS D 83]
    source: Epson ESC/POS Command Reference, GS D 83
    job:
      - |
        GS D 48 83 48 "DP" 48 49
      - file: ../../fixtures/images/flag.bmp
      - |
        GS ( L p16[48 85 "DP" 2 2] ESC J 20
      - |
        GS D 48 83 48 "DP" 52 49
      - file: ../../fixtures/images/flag.bmp
      - |
        GS ( L p16[48 85 "DP" 1 1]
    finally: |
      GS ( L p16[48 82 "DP"]

  - id: download-list
    title: The list of download graphics follows what is stored and erased
    covers: ["GS ( L 80", "GS ( L 81", "GS ( L 82"]
    source: Epson ESC/POS Command Reference, GS ( L 80, GS ( L 81, GS ( L 82
    steps:
      - job: |
          GS ( L p16[48 83 48 "DQ" 1 8 0 8 0 49  0xff*8]  GS ( L p16[48 81 "CLR"]
          GS ( L p16[48 83 48 "DP" 1 32 0 24 0 49  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]
          GS ( L p16[48 80 "KC"]
        expect:
          reply: "37 73 40 44 50 00"
      - job: |
          GS ( L p16[48 82 "DP"]  GS ( L p16[48 80 "KC"]
        expect:
          reply: "37 73 40 00"
      - job: |
          "Nothing below" LF GS ( L p16[48 85 "DP" 1 1] "Last line" LF

  - id: flash
    title: A flash graphic outlasts a power cycle, and prints at each scale
    covers: ["GS ( L 67", "GS ( L 69"]
    source: Epson ESC/POS Command Reference, GS ( L 67, GS ( L 69
    steps:
      - job: |
          GS ( L p16[48 67 48 "DP" 1 32 0 24 0 49  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]
      - operator: power-cycle
      - job: |
          ESC @ GS ( L p16[48 69 "DP" 1 1]  ESC J 20
          GS ( L p16[48 69 "DP" 2 2]
    finally: |
      GS ( L p16[48 66 "DP"]

  - id: flash-tones
    title: A flash graphic in two tones stays in its box
    covers: ["GS ( L 67"]
    source: Epson ESC/POS Command Reference, GS ( L 67
    job: |
      GS ( L p16[48 67 52 "DP" 2 32 0 24 0 49 0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8  50 0xff*96]
      "Tones" LF GS ( L p16[48 69 "DP" 1 1]
    finally: |
      GS ( L p16[48 66 "DP"]

  - id: flash-long-form
    title: A flash graphic outlasts ESC @
    covers: [GS 8 L 67]
    source: Epson ESC/POS Command Reference, GS 8 L 67
    job: |
      GS 8 L p32[48 67 48 "DP" 1 32 0 24 0 49  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]
      ESC @ GS ( L p16[48 69 "DP" 1 1]
    finally: |
      GS ( L p16[48 66 "DP"]

  - id: flash-tones-long-form
    title: A flash graphic in two tones stays in its box
    covers: [GS 8 L 67]
    source: Epson ESC/POS Command Reference, GS 8 L 67
    job: |
      GS 8 L p32[48 67 52 "DP" 2 32 0 24 0 49 0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8  50 0xff*96]
      "Tones" LF GS ( L p16[48 69 "DP" 1 1]
    finally: |
      GS ( L p16[48 66 "DP"]

  - id: flash-from-bmp
    title: A flash graphic from a BMP file prints as it looks
    covers: [GS D 67]
    source: Epson ESC/POS Command Reference, GS D 67
    job:
      - |
        GS D 48 67 48 "DP" 48 49
      - file: ../../fixtures/images/flag.bmp
      - |
        GS ( L p16[48 69 "DP" 2 2] ESC J 20
      - |
        GS D 48 67 48 "DP" 52 49
      - file: ../../fixtures/images/flag.bmp
      - |
        GS ( L p16[48 69 "DP" 1 1]
    finally: |
      GS ( L p16[48 66 "DP"]

  - id: flash-list
    title: The list of flash graphics follows what is stored and erased
    covers: ["GS ( L 64", "GS ( L 65", "GS ( L 66"]
    source: Epson ESC/POS Command Reference, GS ( L 64, GS ( L 65, GS ( L 66
    steps:
      - job: |
          GS ( L p16[48 67 48 "DQ" 1 8 0 8 0 49  0xff*8]  GS ( L p16[48 65 "CLR"]
          GS ( L p16[48 67 48 "DP" 1 32 0 24 0 49  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]
          GS ( L p16[48 64 "KC"]
        expect:
          reply: "37 72 40 44 50 00"
      - job: |
          GS ( L p16[48 66 "DP"]  GS ( L p16[48 64 "KC"]
        expect:
          reply: "37 72 40 00"
      - job: |
          "Nothing below" LF GS ( L p16[48 69 "DP" 1 1] "Last line" LF

  - id: capacity
    title: The printer tells the size of its memories
    covers: ["GS ( L 48", "GS ( L 51", "GS ( L 52"]
    source: Epson ESC/POS Command Reference, GS ( L 48, GS ( L 51, GS ( L 52
    matrix: {function: [48, 51, 52]}
    job: |
      GS ( L p16[48 ${function}]

  - id: logos
    title: A logo ends a receipt and heads the next, unless it is switched off
    covers: ["FS ( E 60", "FS ( E 62", "FS ( E 63", "FS ( E 65"]
    source: Epson ESC/POS Command Reference, FS ( E 60, FS ( E 62, FS ( E 63, FS ( E 65
    matrix: {alignment: [48, 49, 50]}
    frame: false
    job: |
      GS ( L p16[48 67 48 "DP" 1 32 0 24 0 49  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]
      FS ( E p16[62 2 "DP" ${alignment} 0]  FS ( E p16[63 2 "DP" ${alignment}]
      FS ( E p16[65 2 48 48]  FS ( E p16[65 2 49 48]
      "This receipt has a logo at its foot" LF "and at the head of the next" LF GS V 66 0
      FS ( E p16[65 2 49 49]
      "This receipt has a logo at its head" LF "and none below" LF
      FS ( E p16[60 2 48 "CLR"]  FS ( E p16[60 2 49 "CLR"]  GS V 66 0
    expect:
      sheets: 2
    finally: |
      FS ( E p16[60 2 48 "CLR"]  FS ( E p16[60 2 49 "CLR"]
      GS ( L p16[48 66 "DP"]

  - id: logos-off
    title: One logo is switched off, and then the other is cleared
    covers: ["FS ( E 60", "FS ( E 65"]
    source: Epson ESC/POS Command Reference, FS ( E 60, FS ( E 65
    frame: false
    job: |
      GS ( L p16[48 67 48 "DP" 1 32 0 24 0 49  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8]
      FS ( E p16[62 2 "DP" 48 0]  FS ( E p16[63 2 "DP" 48]
      FS ( E p16[65 2 48 49]  FS ( E p16[65 2 49 48]
      "This receipt has a logo at its foot" LF "but none for the head of the next" LF GS V 66 0
      FS ( E p16[60 2 49 "CLR"]
      "This receipt has no logo at its head" LF "and none at its foot either" LF GS V 66 0
    expect:
      sheets: 2
    finally: |
      FS ( E p16[60 2 48 "CLR"]  FS ( E p16[60 2 49 "CLR"]
      GS ( L p16[48 66 "DP"]

  - id: logo-settings
    title: The printer tells its logo settings
    covers: ["FS ( E 60", "FS ( E 61", "FS ( E 64"]
    source: Epson ESC/POS Command Reference, FS ( E 60, FS ( E 61, FS ( E 64
    job: |
      FS ( E p16[64 2  48 49  64 48  65 49  66 49  67 48]
      FS ( E p16[61 2 48]  FS ( E p16[61 2 49]  FS ( E p16[61 2 50]
      FS ( E p16[60 2 50 "CLR"]
