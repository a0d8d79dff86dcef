# The first slice of SLCS. Labels are at most 576 dots wide, so that every model can print them, and keep their
# corners and their last 30 rows free for the frame.
format: 1
suite: slcs/basics
language: slcs
cases:
  - id: text-fonts
    title: Resident fonts keep to their cells
    covers: [T]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW480
      SL300,16,C
      T40,24,0,1,1,0,0,N,N,'Font 0: pack my box with five dozen jugs'
      T40,48,1,1,1,0,0,N,N,'Font 1: sphinx of black quartz'
      T40,76,2,1,1,0,0,N,N,'Font 2: judge my vow'
      T40,108,3,1,1,0,0,N,N,'Font 3: 2468 ABC'
      T40,146,4,1,1,0,0,N,N,'Font 4: $97.50'
      T40,192,5,1,1,0,0,N,N,'Font 5: Wax'
      P1

  - id: text-multipliers
    title: Multipliers enlarge the cell, and spacing widens the pitch
    covers: [T]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW480
      SL260,16,C
      T40,24,1,1,1,0,0,N,N,'Normal'
      T200,24,1,2,1,0,0,N,N,'Wide 2x1'
      T40,60,1,1,2,0,0,N,N,'Tall 1x2'
      T200,60,1,3,3,0,0,N,N,'Big 3'
      T40,140,1,1,1,+6,0,N,N,'Spaced by six'
      T40,176,1,1,1,0,0,N,N,'It\'s a \\ slash'
      P1

  - id: text-styles
    title: Reverse and bold text
    covers: [T]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW480
      SL200,16,C
      T40,30,2,1,1,0,0,N,N,'Common shape'
      T40,70,2,1,1,0,0,N,B,'Common shape'
      T40,110,2,1,1,0,0,R,N,'White on black'
      P1

  - id: text-rotation
    title: Text turns clockwise about its position
    covers: [T]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-1 and 3-2
    job: |
      SW360
      SL340,16,C
      T190,160,2,1,1,0,0,N,N,'East 0'
      T170,170,2,1,1,0,1,N,N,'South 1'
      T160,150,2,1,1,0,2,N,N,'West 2'
      T180,140,2,1,1,0,3,N,N,'North 3'
      P1

  - id: blocks
    title: Blocks overwrite, invert and delete, and a box grows inward
    covers: [BD]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-6
    job: |
      SW480
      SL220,16,C
      BD40,80,240,120,O
      BD120,30,160,170,E
      BD270,30,350,170,O
      BD290,60,330,140,D
      BD370,30,440,170,B,6
      BD40,180,440,181,O
      P1

  - id: image
    title: A bitmap prints from the highest bit of each byte, at any x
    covers: [LD]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-6-5
    job:
      - |
        SW320
        SL140,16,C
      # LD at (101, 50), 4 bytes by 16 rows: two stairs and a comb.
      - hex: >
          4c44 6500 3200 0400 1000
          c000f0cc c000f0cc f000f0cc f000f0cc fc00f0cc fc00f0cc ff00f0cc ff00f0cc
          ffc0f0cc ffc0f0cc fff0f0cc fff0f0cc fffcffff fffcffff ffffffff ffffffff
      - P1

  - id: barcodes-two-widths
    title: Code 39, ITF and Codabar have the narrow and wide bars asked for
    covers: [B1]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW480
      SL280,16,C
      B150,30,0,2,5,50,0,0,'DOT-39'
      B150,100,2,2,6,50,0,0,10,'20481632'
      B150,170,3,2,5,50,0,0,'A40156B'
      P1

  - id: barcodes-retail
    title: EAN and UPC symbols get their check digit
    covers: [B1]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW540
      SL230,16,C
      B150,30,7,2,2,60,0,0,'400638133393'
      B1310,30,8,2,2,60,0,0,'9638507'
      B150,120,5,2,2,60,0,0,'03600029145'
      B1310,120,6,2,2,60,0,0,'425261'
      P1
    expect:
      barcodes: ["4006381333931", "96385074", "036000291452", "04252614"]

  - id: barcodes-code-128
    title: Code 128 in sets of the printer's choice and in forced sets, with a caption and turned
    covers: [B1]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW560
      SL320,16,C
      B150,40,1,2,2,60,0,1,'Lot 20261220'
      B150,180,1,2,2,60,0,0,'>C123456>BKg'
      B1510,50,4,2,2,50,1,0,'C93'
      P1

  - id: qr-code
    title: QR codes have the level and module size asked for
    covers: [B2]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW440
      SL220,16,C
      B260,50,Q,2,M,4,0,'https://example.com/a'
      B2260,50,Q,2,H,3,0,'DOTPROOF 2468'
      P1

  - id: maxicode
    title: A mode 2 MaxiCode carries the postal code, country and class
    covers: [B2]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW400
      SL330,16,C
      B290,40,M,2,'001,840,152382802,PARCEL 7 OF 9'
      P1

  - id: margin
    title: The margin moves the origin of all that follows
    covers: [SM]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-2-2
    job: |
      SW400
      SL200,16,C
      SM24,16
      BD40,30,140,90,B,4
      T160,46,2,1,1,0,0,N,N,'Margin'
      P1

  - id: orientation
    title: A label prints from bottom to top
    covers: [SO]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-3-3
    job: |
      SW400
      SL160,16,C
      SOB
      T60,50,3,1,1,0,0,N,N,'Bottom first'
      P1

  - id: clear-and-copies
    title: CB empties the buffer, P prints each copy, and P empties it too
    covers: [CB, P, SW, SL]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-9 and 2-2-6
    job: |
      SW320
      SL120,16,C
      BD50,20,270,80,O
      CB
      T60,36,2,1,1,0,0,N,N,'Twice'
      P1,2
      T160,36,2,1,1,0,0,N,N,'Once'
      P1
    expect:
      sheets: 3

  - id: idle-status
    title: An idle printer reports no error
    covers: ["^cp"]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-8-4
    job: |
      ^cp
    expect:
      reply: "00 00"
