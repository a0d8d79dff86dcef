format: 1
suite: slcs/symbols
language: slcs
cases:
  - id: gs1-128-and-logmars
    title: GS1-128 starts with FNC1, and LOGMARS is Code 39
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL230,16,C
      B150,44,9,2,2,50,0,0,'10123456'
      B150,124,14,2,5,50,0,0,'LM42'
      P1

  - id: two-of-five-and-code-11
    title: Code 11, Industrial and Standard 2 of 5, and an add-on
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3
    job: |
      SW432
      SL340,16,C
      B150,44,10,2,5,40,0,0,'123-45'
      B150,108,12,2,5,40,0,0,'2468'
      B150,172,13,2,5,40,0,0,'1357'
      B150,236,15,2,2,40,0,0,'52495'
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

  - id: pdf417
    title: PDF417 has the level and module width asked for
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL220,16,C
      B260,50,P,30,3,2,0,0,1,2,8,0,'Stacked label 2468'
      P1

  - id: data-matrix-and-aztec
    title: Data Matrix and Aztec Code carry their data, and a rune its number
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL200,16,C
      B250,56,D,4,N,0,'Matrix 13579'
      B2180,56,A,4,0,0,0,1,1,0,'Aztec 24680'
      B2320,56,A,4,0,300,0,1,1,0,'25'
      P1

  - id: stacked-without-reader
    title: Code 49 and MicroPDF417 start at their position
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL200,16,C
      B250,56,F,2,7,22,0,7,0,'12345ABC'
      B2260,56,B,2,6,6,0,'MICRO PDF'
      P1

  - id: msi-and-plessey
    title: MSI has its check digits, and Plessey its bars
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL280,16,C
      B350,44,M,2,5,40,1,0,0,0,'123456'
      B350,108,M,2,5,40,2,0,0,0,'8052'
      B350,172,P,2,5,40,0,0,0,'12'
      P1

  - id: databar
    title: DataBar and DataBar Expanded carry their data
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL280,16,C
      B360,50,R,0,2,1,20,10,0,'0123456789012'
      B360,150,R,5,2,1,20,22,0,'(10)AB12'
      P1
