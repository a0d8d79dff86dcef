# No manual says which point a symbol of B2 is turned about, so turned symbols have room for either reading. A limit
# that no head is wide enough for runs off the label.
format: 1
suite: slcs/stacked-codes
language: slcs
cases:
  - id: pdf417
    title: PDF417 in each compaction, at levels 0 to 2, with a caption
    covers: [B2]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL380,16,C
      B250,50,P,3,5,0,0,0,1,2,8,0,'Text level 0'
      B250,110,P,30,3,1,1,0,1,3,8,0,'1234567890123456'
      B250,190,P,30,3,2,2,1,1,2,8,0,'Bytes, level 2'
      P1

  - id: pdf417-middle-levels
    title: PDF417 at levels 3 to 6
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL520,16,C
      B244,44,P,90,6,3,0,0,1,2,6,0,'Level 3'
      B244,100,P,90,6,4,0,0,1,2,6,0,'Level 4'
      B244,172,P,90,6,5,0,0,1,2,6,0,'Level 5'
      B244,280,P,90,6,6,0,0,1,2,6,0,'Level 6'
      P1

  - id: pdf417-top-levels
    title: PDF417 at levels 7 and 8, with rows of 4 dots
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL900,16,C
      B244,84,P,90,6,7,0,0,1,2,4,0,'Level 7'
      B244,310,P,90,6,8,0,0,1,2,4,0,'Level 8'
      P1

  - id: pdf417-tall-rows
    title: PDF417 with rows of 99 dots
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL500,16,C
      B290,80,P,3,3,0,0,0,1,2,99,0,'Tall'
      P1

  - id: pdf417-centred
    title: A PDF417 of one column lies about its centre
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL300,16,C
      T44,24,2,1,1,0,0,N,N,'Centred'
      B2216,160,P,30,1,0,0,0,0,2,8,0,'Middle'
      P1

  - id: pdf417-wide
    title: PDF417 with modules of 9 dots, and with up to 30 columns
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SL330,16,C
      T44,24,2,1,1,0,0,N,N,'Widest'
      B244,80,P,30,1,0,0,0,1,9,20,0,'W'
      B244,230,P,3,30,0,0,0,1,2,8,0,'Thirty columns'
      P1

  - id: pdf417-rotation
    title: PDF417 in each rotation
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL942,16,C
      T44,24,2,1,1,0,0,N,N,'PDF417'
      B2200,242,P,30,1,0,0,0,1,2,8,3,'T3'
      B2200,478,P,30,1,0,0,0,1,2,8,2,'T2'
      B2200,542,P,30,1,0,0,0,1,2,8,1,'T1'
      P1

  - id: code-49
    title: Code 49 in each starting mode, with captions
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL520,16,C
      T44,24,2,1,1,0,0,N,N,'Code 49'
      B250,74,F,2,7,16,0,0,0,'AB12'
      B2250,74,F,2,7,16,0,1,0,'CD34'
      B250,160,F,2,7,16,0,2,0,'12345'
      B2250,160,F,2,7,16,0,3,0,'EF56'
      B250,246,F,2,7,16,0,4,0,'GH78'
      B2250,246,F,2,7,16,0,5,0,'IJ90'
      B250,350,F,2,7,16,1,7,0,'BELOW'
      B2250,400,F,2,7,16,2,7,0,'ABOVE'
      P1

  - id: code-49-rotation
    title: Code 49 in each rotation
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL796,16,C
      T44,24,2,1,1,0,0,N,N,'Code 49'
      B2200,210,F,2,7,16,0,7,3,'T3'
      B2200,406,F,2,7,16,0,7,2,'T2'
      B2200,462,F,2,7,16,0,7,1,'T1'
      P1

  - id: codablock
    title: Codablock E and F in 2 and 4 rows, with and without security
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL330,16,C
      T44,24,2,1,1,0,0,N,N,'Codablock'
      B250,74,C,2,5,16,0,6,F,2,0,'TWO ROWS'
      B250,160,C,2,5,16,1,2,E,4,0,'FOUR'
      P1

  - id: codablock-limits
    title: Codablock with 62 columns, and mode A with 1 and 18 rows
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SL520,16,C
      T44,24,2,1,1,0,0,N,N,'Codablock limits'
      B244,74,C,2,5,16,0,62,F,2,0,'SIXTY-TWO COLUMNS'
      B244,160,C,2,6,10,0,4,A,1,0,'A1'
      B244,220,C,2,6,4,0,4,A,18,0,'A18'
      P1

  - id: micro-pdf417-1
    title: MicroPDF417 has the rows of each mode with 1 column
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL293,16,C
      T44,24,2,1,1,0,0,N,N,'1 column'
      B250,70,B,2,3,0,0,'M0'
      B2170,70,B,2,3,1,0,'M1'
      B2290,70,B,2,3,2,0,'M2'
      B250,129,B,2,3,3,0,'M3'
      B2170,138,B,2,3,4,0,'M4'
      B2290,147,B,2,3,5,0,'M5'
      P1

  - id: micro-pdf417-2
    title: MicroPDF417 has the rows of each mode with 2 columns
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL414,16,C
      T44,24,2,1,1,0,0,N,N,'2 columns'
      B260,70,B,2,3,6,0,'M6'
      B2250,70,B,2,3,7,0,'M7'
      B260,120,B,2,3,8,0,'M8'
      B2250,129,B,2,3,9,0,'M9'
      B260,188,B,2,3,10,0,'M10'
      B2250,206,B,2,3,11,0,'M11'
      B260,274,B,2,3,12,0,'M12'
      P1

  - id: micro-pdf417-3
    title: MicroPDF417 has the rows of each mode with 3 columns
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL584,16,C
      T44,24,2,1,1,0,0,N,N,'3 columns'
      B240,70,B,2,3,13,0,'M13'
      B2236,70,B,2,3,14,0,'M14'
      B240,114,B,2,3,15,0,'M15'
      B2236,120,B,2,3,16,0,'M16'
      B240,170,B,2,3,17,0,'M17'
      B2236,182,B,2,3,18,0,'M18'
      B240,241,B,2,3,19,0,'M19'
      B2236,268,B,2,3,20,0,'M20'
      B240,345,B,2,3,21,0,'M21'
      B2236,390,B,2,3,22,0,'M22'
      P1

  - id: micro-pdf417-4
    title: MicroPDF417 has the rows of each mode with 4 columns
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL1037,16,C
      T44,24,2,1,1,0,0,N,N,'4 columns'
      B260,70,B,2,3,23,0,'M23'
      B260,114,B,2,3,24,0,'M24'
      B260,164,B,2,3,25,0,'M25'
      B260,220,B,2,3,26,0,'M26'
      B260,282,B,2,3,27,0,'M27'
      B260,353,B,2,3,28,0,'M28'
      B260,439,B,2,3,29,0,'M29'
      B260,543,B,2,3,30,0,'M30'
      B260,665,B,2,3,31,0,'M31'
      B260,805,B,2,3,32,0,'M32'
      B260,963,B,2,3,33,0,'M33'
      P1

  - id: micro-pdf417-limits
    title: MicroPDF417 with modules of 8 dots, and rows of 1 and of 99
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL760,16,C
      T44,24,2,1,1,0,0,N,N,'Limits'
      B260,80,B,8,6,0,0,'W'
      B2110,190,B,2,1,5,0,'FLAT'
      B2110,270,B,2,99,33,0,'TALL'
      P1

  - id: micro-pdf417-rotation
    title: MicroPDF417 in each rotation
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL549,16,C
      T44,24,2,1,1,0,0,N,N,'MicroPDF417'
      B2200,146,B,2,4,0,3,'T3'
      B2200,282,B,2,4,0,2,'T2'
      B2200,342,B,2,4,0,1,'T1'
      P1

  - id: micro-pdf417-overflow
    title: What more data than its mode holds does
    covers: [B2]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL200,16,C
      T44,24,2,1,1,0,0,N,N,'Too much data'
      B260,76,B,2,4,0,0,'MORE THAN SIX LETTERS'
      P1
