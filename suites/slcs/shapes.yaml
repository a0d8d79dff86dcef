format: 1
suite: slcs/shapes
language: slcs
cases:
  - id: blocks
    title: Blocks overwrite, invert and delete, and a box grows inward
    covers: [BD]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-6
    job: |
      SW432
      SL220,16,C
      BD40,80,220,120,O
      BD110,30,150,170,E
      BD240,30,310,170,O
      BD258,60,292,140,D
      BD326,30,392,170,B,6
      BD40,180,392,181,O
      P1

  - id: thin-lines
    title: Lines and boxes of one to four dots
    covers: [BD]
    source: BIXOLON SLCS 2.00, 2-1-6
    job: |
      SW432
      SL200,16,C
      BD44,30,190,31,O
      BD44,42,190,44,O
      BD44,54,190,57,O
      BD44,66,190,70,O
      BD50,90,51,160,O
      BD64,90,66,160,O
      BD78,90,81,160,O
      BD92,90,96,160,O
      BD210,30,390,160,B,1
      BD224,44,376,146,B,2
      BD238,58,362,132,B,3
      BD252,72,348,118,B,4
      P1

  - id: over-other-ink
    title: A block inverts or erases the text under it, and not what is drawn later
    covers: [BD, T]
    source: BIXOLON SLCS 2.00, 2-1-6 and 3-7
    job: |
      SW432
      SL210,16,C
      T50,34,3,1,1,0,0,N,N,'Inverted'
      BD42,28,214,70,E
      T50,84,3,1,1,0,0,N,N,'Kept'
      BD200,84,380,114,O
      BD260,80,320,120,D
      BD44,126,250,170,D
      T50,132,3,1,1,0,0,N,N,'Drawn later'
      P1

  - id: invert-twice
    title: Inverting an area twice leaves it as it was
    covers: [BD]
    source: BIXOLON SLCS 2.00, 2-1-6
    job: |
      SW320
      SL120,16,C
      T50,40,3,1,1,0,0,N,N,'Unchanged'
      BD44,30,260,80,E
      BD44,30,260,80,E
      P1
    same-as: |
      SW320
      SL120,16,C
      T50,40,3,1,1,0,0,N,N,'Unchanged'
      P1

  - id: solid-box
    title: A box whose walls meet is a block
    covers: [BD]
    source: BIXOLON SLCS 2.00, 2-1-6
    job: |
      SW320
      SL120,16,C
      BD60,30,260,80,B,25
      P1
    same-as: |
      SW320
      SL120,16,C
      BD60,30,260,80,O
      P1

  - id: slopes
    title: Slopes stay between their ends
    covers: [BD]
    source: BIXOLON SLCS 2.00, 2-1-6 and 3-10
    job: |
      SW432
      SL220,16,C
      BD70,50,150,160,S,12
      BD340,50,240,160,S,20
      P1

  - id: circles
    title: Circles of the six sizes stay within their squares
    covers: [CD]
    source: BIXOLON SLCS 2.00, 2-1-7
    job: |
      SW432
      SL370,16,C
      CD44,40,1,1
      CD96,40,2,1
      CD164,40,3,1
      CD248,40,4,1
      CD44,150,5,1
      CD190,150,6,1
      P1

  - id: circle-multipliers
    title: Multipliers 2 to 4 enlarge a circle
    covers: [CD]
    source: BIXOLON SLCS 2.00, 2-1-7
    job: |
      SW432
      SL330,16,C
      CD44,40,1,2
      CD44,150,1,3
      CD200,40,1,4
      P1

  - id: circle-shows
    title: A circle leaves ink, however thick its ring is
    covers: [CD]
    source: BIXOLON SLCS 2.00, 2-1-7
    job: |
      SW320
      SL130,16,C
      T50,30,2,1,1,0,0,N,N,'Circle'
      CD190,30,2,1
      P1
    differs-from: |
      SW320
      SL130,16,C
      T50,30,2,1,1,0,0,N,N,'Circle'
      P1

  - id: bad-circle
    title: What a circle of size 7 does
    covers: [CD]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-7
    job: |
      SW432
      SL260,16,C
      T40,24,2,1,1,0,0,N,N,'Size 7'
      CD200,50,7,1
      P1
