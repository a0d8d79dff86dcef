format: 1
suite: slcs/text
language: slcs
cases:
  - id: large-fonts
    title: Fonts 6 to 9 keep to their cells
    covers: [T]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL320,16,C
      T40,24,7,1,1,0,0,N,N,'Font 7: Ghost'
      T40,66,8,1,1,0,0,N,N,'Font 8: 2468'
      T40,118,9,1,1,0,0,N,N,'Font 9 ab'
      T40,186,6,1,1,0,0,N,N,'Font 6'
      P1

  - id: alignment
    title: Text ends at its position, or is written backwards
    covers: [T]
    source: BIXOLON SLCS 2.00, 2-1-1
    job: |
      SW432
      SL180,16,C
      T40,30,2,1,1,0,0,N,N,F,'From the left'
      T380,64,2,1,1,0,0,N,N,L,'To the right'
      T40,98,2,1,1,0,0,N,N,R,'Backwards'
      P1

  - id: double-byte
    title: Korean, Chinese and Japanese characters take wide cells between narrow ones
    covers: [T]
    source: BIXOLON SLCS 2.00, 1-2 and 2-1-1
    job:
      - |
        SW432
        SL250,16,C
      # T40,30,b,1,1,0,0,N,N,'Seoul <two syllables> end', and the same in GB2312, Big5 and Shift JIS.
      - hex: 5434302c33302c622c312c312c302c302c4e2c4e2c27 53656f756c20 bcadbfef 20656e64 270d0a
      - hex: 5434302c37302c6d2c312c312c302c302c4e2c4e2c27 4368696e6120 d6d0cec4 20656e64 270d0a
      - hex: 5434302c3131302c6e2c312c312c302c302c4e2c4e2c27 4269673520 a4a4a4e5 20656e64 270d0a
      - hex: 5434302c3135302c6a2c312c312c302c302c4e2c4e2c27 4a6170616e20 93fa967b 20656e64 270d0a
      - P1

  - id: national-sets
    title: A national set replaces twelve characters
    covers: [CS, T]
    source: BIXOLON SLCS 2.00, 2-1-8
    job: |
      SW432
      SL210,16,C
      CS2,0
      T40,30,2,1,1,0,0,N,N,'Germany [\\]{|}~'
      CS3,0
      T40,64,2,1,1,0,0,N,N,'Britain #5'
      CS4,0
      T40,98,2,1,1,0,0,N,N,'Denmark [\\]{|}'
      CS0,0
      T40,132,2,1,1,0,0,N,N,'America #[]{}'
      P1

  - id: vector-and-circle
    title: Vector text and circles stay where they may be
    covers: [V, CD]
    source: BIXOLON SLCS 2.00, 2-1-2 and 2-1-7
    job: |
      SW432
      SL260,16,C
      V50,50,U,25,25,+1,N,N,N,0,L,0,'Vector'
      V50,100,U,30,30,+1,B,R,I,0,L,0,'Styled'
      V50,156,b,25,25,0,N,N,N,0,L,0,'OCR 123'
      CD310,50,2,1
      P1

  - id: auto-counter
    title: An automatic counter steps from set to set, and wraps
    covers: [AC, P]
    source: BIXOLON SLCS 2.00, 2-4-2
    job: |
      SW400
      SL170,16,C
      AC0,3,+2,'997'
      T50,30,2,1,1,0,0,N,N,'Serial 'C0' here'
      B150,70,0,2,5,40,0,0,C0
      P3
    expect:
      sheets: 3
      text: [Serial 997 here, Serial 999 here, Serial 001 here]
      barcodes: ["997", "999", "001"]
