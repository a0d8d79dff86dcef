format: 1
suite: slcs/text
language: slcs
cases:
  - id: small-fonts
    title: Fonts 0 to 5 keep to their cells
    covers: [T]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL290,16,C
      T40,24,0,1,1,0,0,N,N,'Font 0: pack my box with dozen jugs'
      T40,48,1,1,1,0,0,N,N,'Font 1: sphinx of quartz'
      T40,76,2,1,1,0,0,N,N,'Font 2: judge my vow'
      T40,108,3,1,1,0,0,N,N,'Font 3: 2468 ABC'
      T40,146,4,1,1,0,0,N,N,'Font 4: $97.50'
      T40,192,5,1,1,0,0,N,N,'Font 5: Wax'
      P1

  - id: large-fonts
    title: Fonts 6 to 9 keep to their cells
    covers: [T]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL310,16,C
      T40,24,7,1,1,0,0,N,N,'Font 7: Ghost'
      T40,66,8,1,1,0,0,N,N,'Font 8: 2468'
      T40,118,9,1,1,0,0,N,N,'Font 9 ab'
      T40,186,6,1,1,0,0,N,N,'Font 6'
      P1

  - id: every-character
    title: Each printable ASCII character has its glyph
    covers: [T]
    source: BIXOLON SLCS 2.00, 2-1-1 and 2-1-8
    job: |
      SW432
      SL220,16,C
      T40,24,2,1,1,0,0,N,N,'!"#$%&\'()*+,-./0123'
      T40,54,2,1,1,0,0,N,N,'456789:;<=>?@ABCDEF'
      T40,84,2,1,1,0,0,N,N,'GHIJKLMNOPQRSTUVWXY'
      T40,114,2,1,1,0,0,N,N,'Z[\\]^_`abcdefghijkl'
      T40,144,2,1,1,0,0,N,N,'mnopqrstuvwxyz{|}~'
      P1

  - id: multipliers
    title: Multipliers 1 to 4 enlarge the cell in each direction
    covers: [T]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL290,16,C
      T40,24,1,1,1,0,0,N,N,'Normal'
      T180,24,1,2,1,0,0,N,N,'Wide 2x1'
      T40,56,1,1,2,0,0,N,N,'Tall 1x2'
      T180,56,1,3,3,0,0,N,N,'Big 3'
      T40,124,1,4,1,0,0,N,N,'Four x1'
      T40,156,1,1,4,0,0,N,N,'One by 4'
      T180,156,1,4,4,0,0,N,N,'Huge'
      P1

  - id: spacing-and-escapes
    title: Spacing changes the pitch, and a backslash escapes a quote or itself
    covers: [T]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL200,16,C
      T40,24,2,1,1,+6,0,N,N,'Spaced by six'
      T40,58,2,1,1,3,0,N,N,'Three, unsigned'
      T40,92,2,1,1,-1,0,N,N,'One dot closer'
      T40,126,2,1,1,0,0,N,N,'It\'s a \\ slash'
      P1
    expect:
      text: ["Spaced by six", "Three, unsigned", "One dot closer", "It's a \\ slash"]

  - id: styles
    title: Reverse and bold text
    covers: [T]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL210,16,C
      T40,24,2,1,1,0,0,N,N,'Common shape'
      T40,60,2,1,1,0,0,N,B,'Common shape'
      T40,96,2,1,1,0,0,R,N,'White on black'
      T40,132,2,1,1,0,0,R,B,'Both at once'
      P1

  - id: bold-shows
    title: Bold text is unlike plain text
    covers: [T]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL110,16,C
      T40,30,3,1,1,0,0,N,B,'Heavy or light'
      P1
    differs-from: |
      SW432
      SL110,16,C
      T40,30,3,1,1,0,0,N,N,'Heavy or light'
      P1

  - id: rotation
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

  - id: rotation-with-styles
    title: Multipliers, spacing and reverse turn with the text
    covers: [T]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL300,16,C
      T90,44,1,2,1,0,1,N,N,'Wide one'
      T170,44,1,1,2,+4,1,N,N,'Tall, spaced'
      T220,240,2,1,1,0,3,R,N,'Reverse up'
      T390,120,2,1,2,0,2,N,B,'Over'
      P1

  - id: alignment
    title: Text starts at its position, ends there, or is written backwards
    covers: [T]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL180,16,C
      T40,30,2,1,1,0,0,N,N,F,'From the left'
      T370,64,2,1,1,0,0,N,N,L,'To the right'
      T40,98,2,1,1,0,0,N,N,R,'Backwards'
      P1
    expect:
      text: ["From the left", "To the right", "sdrawkcaB"]

  - id: past-the-edge
    title: Text that runs off the label is cut, and does not wrap
    covers: [T, SW]
    source: BIXOLON SLCS 2.00, 2-1-1 and 2-2-5
    job: |
      SW312
      SL160,16,C
      T40,50,2,1,1,0,0,N,N,'This line is too long for it'
      T40,84,2,1,1,0,0,N,N,'Next line'
      P1

  - id: korean
    title: The six Korean fonts have wide cells between narrow ones
    covers: [T]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 1-2 and 2-1-1
    job:
      - encoding: EUC-KR
        lines: |
          SW432
          SL280,16,C
          T40,24,a,1,1,0,0,N,N,'Font a 서울 부산 ok'
          T40,48,b,1,1,0,0,N,N,'Font b 서울 부산 ok'
          T40,80,c,1,1,0,0,N,N,'Font c 서울 부산 ok'
          T40,108,d,1,1,0,0,N,N,'Font d 서울 부산 ok'
          T40,146,e,1,1,0,0,N,N,'Font e 서울 부산 ok'
          T40,186,f,1,1,0,0,N,N,'Font f 한글 ok'
          P1

  - id: chinese-and-japanese
    title: GB2312, Big5 and Shift JIS have wide cells between narrow ones
    covers: [T]
    source: BIXOLON SLCS 2.00, 1-2 and 2-1-1
    job:
      - |
        SW432
        SL180,16,C
      - {encoding: GB2312, lines: "T40,30,m,1,1,0,0,N,N,'China 中文打印 end'"}
      - {encoding: BIG5, lines: "T40,64,n,1,1,0,0,N,N,'Taiwan 繁體列印 end'"}
      - {encoding: SHIFT_JIS, lines: "T40,98,j,1,1,0,0,N,N,'Japan 日本かな end'"}
      - |
        P1
    expect:
      text: ["China ", "中文打印", " end", "Taiwan ", "繁體列印", " end", "Japan ", "日本かな", " end"]

  - id: multiplier-0
    title: What a multiplier of 0 does; the examples use it for 1
    covers: [T]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-1 and 3-21
    job: |
      SW432
      SL110,16,C
      T40,30,2,0,0,0,0,N,N,'Multiplier 0'
      P1

  - id: multiplier-5
    title: What a multiplier beyond 4 does
    covers: [T]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-1
    requires: {family: bixolon}
    job: |
      SW432
      SL210,16,C
      T40,24,2,1,1,0,0,N,N,'Multiplier 5'
      T40,60,1,5,5,0,0,N,N,'Big'
      P1

  - id: bad-rotation
    title: What a rotation of 4 does
    covers: [T]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL140,16,C
      T40,24,2,1,1,0,0,N,N,'Rotation 4'
      T40,60,2,1,1,0,4,N,N,'Which way'
      P1
