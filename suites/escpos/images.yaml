# These hold for Epson's printers and for the YJ printers in EPSON mode, each in its own units.
format: 1
suite: escpos/images
language: escpos
cases:
  - id: raster
    title: A raster image follows the alignment, at each magnification
    covers: [GS v 0, ESC a]
    tags: [smoke, field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS v 0, ESC a
    job: |
      ESC a 1
      GS v 0 0 4 0 24 0  0xf000cc0f*8 0xff00cc3f*8 0xfff0ffff*8  ESC J 20
      GS v 0 1 4 0 12 0  0xf000cc0f*4 0xff00cc3f*4 0xfff0ffff*4  ESC J 20
      GS v 0 50 4 0 12 0  0xf000cc0f*4 0xff00cc3f*4 0xfff0ffff*4  ESC J 20
      GS v 0 3 4 0 12 0  0xf000cc0f*4 0xff00cc3f*4 0xfff0ffff*4

  - id: raster-tall
    title: A raster image has 288 rows, and the text after it is whole
    covers: [GS v 0]
    tags: [smoke, field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS v 0
    job: |
      GS v 0 0 3 0 32 1  0xff3c3c*96 0x7e7e7e*96 0x3c3c7e*96
      "Below the image" LF

  - id: raster-then-feed
    title: A line feed after a raster image feeds a line
    covers: [GS v 0]
    tags: [field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS v 0
    job: |
      ESC 2 GS v 0 0 4 0 20 0  0xfff0ffff*20
      LF "One line below the image" LF

  - id: raster-too-wide
    title: What lies beyond the print area is dropped
    covers: [GS v 0, GS W]
    source: Epson ESC/POS Command Reference, GS v 0, GS W
    requires: {family: epson}
    job: |
      GS W 200 0 GS v 0 0 40 0 16 0  0xfff0*320
      "Below" LF

  - id: strips
    title: Strips of 8 and 24 dots, in single and double density
    covers: ["ESC *"]
    tags: [smoke, field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC *
    job: |
      ESC 2 ESC * 0 24 0  0xff*6 0xc3*6 0xf0*6 0x0f*6 LF
      ESC * 1 24 0  0xff*6 0xc3*6 0xf0*6 0x0f*6 LF
      ESC * 32 24 0  0xffffff*6 0xf0000f*6 0xfff000*6 0x000fff*6 LF
      ESC * 33 24 0  0xffffff*6 0xf0000f*6 0xfff000*6 0x000fff*6 " beside text" LF

  - id: strips-join
    title: Strips with LF between them leave no gap
    covers: ["ESC *"]
    tags: [field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC *
    job: |
      ESC 3 24 ESC * 33 48 0  0xffffff*16 0x0fffff*16 0x000fff*16 LF
      ESC * 33 48 0  0xffffff*48 LF
      ESC * 33 48 0  0xffffff*16 0xfffff0*16 0xfff000*16 LF

  - id: downloaded
    title: A downloaded image prints at each magnification
    covers: ["GS *", "GS /"]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS *, GS /
    job: |
      GS * 3 2  0xffff*6 0xf00f*6 0xff00*6 0x00ff*6
      GS / 0 ESC J 20 GS / 49 ESC J 20 GS / 2 ESC J 20 GS / 3

  - id: downloaded-limits
    title: Downloaded images of 255 blocks by 1, and of 1 by 48
    covers: ["GS *"]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS *
    job: |
      GS * 255 1  0xffffffff0f0f0f0f*255  GS / 0 ESC J 20
      ESC a 1 GS * 1 48  0xff*192 0xff00*96  GS / 0

  - id: downloaded-forgotten
    title: Defining a character erases the downloaded image
    covers: ["GS /", "ESC &"]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS /, ESC &
    job: |
      GS * 3 2  0xffff*6 0xf00f*6 0xff00*6 0x00ff*6
      ESC & 3 65 65  8 0xfffff0*3 0x000070*5
      "No image below" LF GS / 0 "Last line" LF

  - id: stored
    title: A stored image prints at each magnification, also after a power cycle
    covers: [FS q, FS p]
    source: Epson ESC/POS Command Reference, FS q, FS p
    requires: {family: epson}
    steps:
      - job: |
          FS q 1  3 0 2 0  0xffff*6 0xf00f*6 0xff00*6 0x00ff*6
      - operator: power-cycle
      - job: |
          FS p 1 0 ESC J 20 FS p 1 49 ESC J 20 FS p 1 2 ESC J 20 FS p 1 3
    finally: |
      GS ( L p16[48 67 48 "DP" 1  8 0 1 0 49 0xff] GS ( L p16[48 65 "CLR"]

  - id: most-stored
    title: There may be 255 stored images
    covers: [FS q, FS p]
    source: Epson ESC/POS Command Reference, FS q, FS p
    requires: {family: epson}
    steps:
      - job: |
          FS q 255  0x01000100ffffffffffffffff*254  3 0 2 0  0xffff*6 0xf00f*6 0xff00*6 0x00ff*6
      - job: |
          "The last:" LF FS p 255 3
    finally: |
      GS ( L p16[48 67 48 "DP" 1  8 0 1 0 49 0xff] GS ( L p16[48 65 "CLR"]
