# No manual gives the shapes or the widths of the vector fonts. These cases hold a printer to the area that the text
# may take, and compare it with itself.
format: 1
suite: slcs/vector
language: slcs
cases:
  - id: sizes-and-styles
    title: Vector text stays where it may be in each size and style
    covers: [V]
    source: BIXOLON SLCS 2.00, 2-1-2
    job: |
      SW432
      SL400,16,C
      V50,50,U,25,25,+1,N,N,N,0,L,0,'Vector font'
      V50,100,U,35,25,-1,B,N,N,0,L,0,'Wide bold'
      V50,150,U,25,40,0,N,N,I,0,0,'Tall \'lean\''
      V50,215,U,30,30,+1,B,R,I,0,L,0,'Reverse'
      V50,265,a,25,25,0,N,N,N,0,L,0,'OCR-A 123'
      V50,315,b,25,25,0,N,N,N,0,L,0,'OCR-B 456'
      P1

  - id: double-byte
    title: Vector text in Korean, Big5, GB2312 and Shift JIS
    covers: [V]
    source: BIXOLON SLCS 2.00, 2-1-2
    job:
      - |
        SW432
        SL200,16,C
      - {encoding: EUC-KR, lines: "V50,44,K,36,36,0,N,N,N,0,L,0,'한글'"}
      - {encoding: BIG5, lines: "V240,44,B,36,36,0,N,N,N,0,L,0,'繁體'"}
      - {encoding: GB2312, lines: "V50,110,G,36,36,0,N,N,N,0,L,0,'中文'"}
      - {encoding: SHIFT_JIS, lines: "V240,110,J,36,36,0,N,N,N,0,L,0,'日本'"}
      - |
        P1

  - id: rotation-and-alignment
    title: Vector text turns about its position, and starts, ends or is centred there
    covers: [V]
    source: BIXOLON SLCS 2.00, 2-1-2 and 3-4
    job: |
      SW432
      SL440,16,C
      V226,170,U,24,24,0,N,N,N,0,L,0,'East'
      V206,180,U,24,24,0,N,N,N,1,L,0,'South'
      V196,160,U,24,24,0,N,N,N,2,L,0,'West'
      V216,150,U,24,24,0,N,N,N,3,L,0,'North'
      V216,330,U,24,24,0,N,N,N,0,C,0,'Centre'
      V380,370,U,24,24,0,N,N,N,0,R,0,'Right'
      P1

  - id: backwards
    title: Direction 1 writes the characters in reverse order
    covers: [V]
    source: BIXOLON SLCS 2.00, 2-1-2
    job: |
      SW320
      SL120,16,C
      V50,40,U,36,36,0,N,N,N,0,L,1,'Label'
      P1
    same-as: |
      SW320
      SL120,16,C
      V50,40,U,36,36,0,N,N,N,0,L,0,'lebaL'
      P1

  - id: spacing-and-blanks
    title: Spacing moves the next character by its dots, and spaces that are not reversed print nothing
    covers: [V]
    source: BIXOLON SLCS 2.00, 2-1-2
    job: |
      SW320
      SL120,16,C
      V50,40,U,36,36,+60,N,N,N,0,L,0,' H'
      V210,40,U,36,36,0,N,N,N,0,L,0,'  '
      P1
    same-as: |
      SW320
      SL120,16,C
      V110,40,U,36,36,0,N,N,N,0,L,0,' H'
      P1

  - id: small
    title: Small vector text is no larger than it is asked to be
    covers: [V]
    source: BIXOLON SLCS 2.00, 2-1-2
    job:
      - |
        SW320
        SL120,16,C
      - {encoding: EUC-KR, lines: "V50,40,K,16,16,0,N,N,N,0,L,0,'한글한글'"}
      - |
        P1

  - id: style-shows
    title: Bold, reverse, italic and OCR-B are each unlike plain text
    covers: [V]
    source: BIXOLON SLCS 2.00, 2-1-2
    matrix: {style: ["U,36,36,0,B,N,N", "U,36,36,0,N,R,N", "U,36,36,0,N,N,I", "b,36,36,0,N,N,N"]}
    job: |
      SW320
      SL120,16,C
      V50,40,${style},0,L,0,'Label'
      P1
    differs-from: |
      SW320
      SL120,16,C
      V50,40,U,36,36,0,N,N,N,0,L,0,'Label'
      P1
