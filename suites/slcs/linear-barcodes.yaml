format: 1
suite: slcs/linear-barcodes
language: slcs
cases:
  - id: two-widths
    title: Code 39, ITF and Codabar have the narrow and wide bars asked for
    covers: [B1]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL270,16,C
      B150,30,0,2,5,50,0,0,'DOT-39'
      B150,100,2,2,6,50,0,0,10,'20481632'
      B150,170,3,2,5,50,0,0,'A40156B'
      P1
    expect:
      barcodes: ["DOT-39", "20481632", "A40156B"]

  - id: retail
    title: EAN and UPC symbols get their check digit
    covers: [B1]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL230,16,C
      B144,30,7,2,2,60,0,0,'400638133393'
      B1278,30,6,2,2,60,0,0,'425261'
      B144,120,5,2,2,60,0,0,'03600029145'
      B1268,120,8,2,2,60,0,0,'9638507'
      P1
    expect:
      barcodes: ["4006381333931", "04252614", "036000291452", "96385074"]

  - id: code-128-sets
    title: Code 128 in sets of the printer's choice and in each forced set
    covers: [B1]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL360,16,C
      B150,30,1,2,2,44,0,0,'Lot 20261220'
      B150,90,1,2,2,44,0,0,'>A12AB'
      B150,150,1,2,2,44,0,0,'>B12ab'
      B150,210,1,2,2,44,0,0,'>C12345678'
      B150,270,1,2,2,44,0,0,'>C123456>BKg'
      P1
    expect:
      barcodes: ["Lot 20261220", "12AB", "12ab", "12345678", "123456Kg"]

  - id: gs1-128-logmars-and-code-93
    title: GS1-128 starts with FNC1, LOGMARS is Code 39, and Code 93 has its check characters
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL290,16,C
      B150,44,9,2,2,50,0,0,'10123456'
      B150,114,14,2,5,50,0,0,'LM42'
      B150,184,4,2,2,50,0,0,'CODE-93'
      P1

  - id: two-of-five-and-code-11
    title: Code 11, Industrial and Standard 2 of 5, and both add-ons
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL330,16,C
      B150,44,10,2,5,40,0,0,'123-45'
      B150,108,12,2,5,40,0,0,'2468'
      B150,172,13,2,5,40,0,0,'1357'
      B150,236,15,2,2,40,0,0,'52495'
      B1220,236,15,2,2,40,0,0,'07'
      P1

  - id: postal
    title: POSTNET and PLANET start at their position
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL190,16,C
      B150,44,16,2,3,25,0,0,'12345'
      B150,104,11,2,3,25,0,0,'40123456789'
      P1

  - id: bar-widths
    title: Narrow bars of 1 to 4 dots, and wide ones of two to three times that
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL290,16,C
      B150,30,0,1,3,40,0,0,'N1W3'
      B150,86,0,2,4,40,0,0,'N2W4'
      B150,142,0,3,8,40,0,0,'N3W'
      B150,198,0,4,10,40,0,0,'N4'
      P1

  - id: rotation
    title: Barcodes turn clockwise about their position
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL400,16,C
      B1236,200,0,2,5,40,0,0,'R0'
      B1216,220,0,2,5,40,1,0,'R1'
      B1196,200,0,2,5,40,2,0,'R2'
      B1216,180,0,2,5,40,3,0,'R3'
      P1

  - id: captions
    title: A caption of each size lies below or above its bars
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL640,16,C
      B160,44,0,2,5,36,0,1,'C1'
      B1256,84,0,2,5,36,0,2,'C2'
      B160,180,0,2,5,36,0,3,'C3'
      B1256,220,0,2,5,36,0,4,'C4'
      B160,326,0,2,5,36,0,5,'C5'
      B1256,366,0,2,5,36,0,6,'C6'
      B160,480,0,2,5,36,0,7,'C7'
      B1256,520,0,2,5,36,0,8,'C8'
      P1

  - id: caption-shows
    title: A caption is printed when it is asked for
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW320
      SL170,16,C
      B160,40,0,2,5,40,0,3,'HRI'
      P1
    differs-from: |
      SW320
      SL170,16,C
      B160,40,0,2,5,40,0,0,'HRI'
      P1

  - id: quiet-zone
    title: The quiet zone moves the bars by that many narrow widths
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL230,16,C
      B150,30,0,2,5,40,0,0,0,'Q0'
      B150,86,0,2,5,40,0,0,20,'Q20'
      B150,142,0,3,7,40,0,0,7,'Q7'
      P1

  - id: bad-data
    title: What letters in an EAN-13 do
    covers: [B1]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL170,16,C
      T40,24,2,1,1,0,0,N,N,'Letters in EAN-13'
      B150,64,7,2,2,50,0,0,'40063813339X'
      P1

  - id: bad-quiet-zone
    title: What a quiet zone beyond 20 does
    covers: [B1]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL170,16,C
      T40,24,2,1,1,0,0,N,N,'Quiet zone 21'
      B150,64,0,2,5,50,0,0,21,'Q21'
      P1
