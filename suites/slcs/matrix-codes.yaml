# No manual says which point a symbol of B2 is turned about, so turned symbols have room for either reading. A limit
# that no head is wide enough for runs off the label.
format: 1
suite: slcs/matrix-codes
language: slcs
cases:
  - id: qr
    title: QR codes have the level and module size asked for
    covers: [B2]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL300,16,C
      B250,44,Q,2,M,4,0,'https://example.com/a'
      B2240,44,Q,2,H,3,0,'DOTPROOF 2468'
      B250,180,Q,2,L,2,0,'Level L'
      B2160,180,Q,2,Q,3,0,'Level Q'
      P1

  - id: smallest-modules
    title: QR, Data Matrix and Aztec Code with modules of one dot
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL160,16,C
      T44,24,2,1,1,0,0,N,N,'Modules of one dot'
      B260,76,Q,2,M,1,0,'1'
      B2170,76,D,1,N,0,'2'
      B2280,76,A,1,0,0,0,1,1,0,'3'
      P1

  - id: qr-model-1
    title: A QR code of model 1 stays where it may be
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL250,16,C
      T44,24,2,1,1,0,0,N,N,'Model 1'
      B260,70,Q,1,M,3,0,'Model 1'
      P1

  - id: qr-rotation
    title: QR Code in each rotation
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL539,16,C
      T44,24,2,1,1,0,0,N,N,'QR Code'
      B2200,133,Q,2,M,3,3,'Turn 3'
      B2200,275,Q,2,M,3,2,'Turn 2'
      B2200,354,Q,2,M,3,1,'Turn 1'
      P1

  - id: maxicode
    title: A MaxiCode of mode 2 carries the postal code, country and class
    covers: [B2]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-4
    matrix:
      - {dpi: 203, width: 400, length: 360, at: 70}
      - {dpi: 300, width: 520, length: 510, at: 90}
      - {dpi: 600, width: 1000, length: 980, at: 170}
    requires: {dpi: "${dpi}"}
    job: |
      SW${width}
      SL${length},16,C
      B2${at},${at},M,2,'001,840,152382802,PARCEL 7 OF 9'
      P1

  - id: maxicode-modes
    title: MaxiCodes of modes 3, 4 and 0
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    matrix:
      - {dpi: 203, width: 400, length: 360, at: 70}
      - {dpi: 300, width: 520, length: 510, at: 90}
      - {dpi: 600, width: 1000, length: 980, at: 170}
    requires: {dpi: "${dpi}"}
    job: |
      SW${width}
      SL${length},16,C
      B2${at},${at},M,3,'999,056,B1050,INTERNATIONAL'
      P1
      B2${at},${at},M,4,'MODE 4 HAS ONLY A MESSAGE'
      P1
      T44,24,2,1,1,0,0,N,N,'Mode 0'
      B2${at},${at},M,0,'999,840,06810,7317,MODE 0'
      P1

  - id: data-matrix
    title: Data Matrix in sizes 2 to 4, without a rotation, and in reverse
    covers: [B2]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL320,16,C
      T44,24,2,1,1,0,0,N,N,'Data Matrix'
      B250,70,D,4,N,0,'Matrix 13579'
      B2180,70,D,3,N,'No rotation'
      B2300,70,D,2,N,0,'Size 2'
      B250,170,D,3,R,0,'Reverse'
      P1

  - id: data-matrix-rotation
    title: Data Matrix in each rotation
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL496,16,C
      T44,24,2,1,1,0,0,N,N,'Data Matrix'
      B2200,126,D,4,N,3,'Turn 3'
      B2200,254,D,4,N,2,'Turn 2'
      B2200,326,D,4,N,1,'Turn 1'
      P1

  - id: aztec
    title: Aztec Code by default and by percentage, with channels, as a menu and as a rune
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL300,16,C
      B250,50,A,4,0,0,0,1,1,0,'Aztec 24680'
      B2180,50,A,3,0,1,0,1,1,0,'1 percent'
      B2300,50,A,3,0,99,0,1,1,0,'99'
      B250,170,A,3,1,0,0,1,1,0,'Channels'
      B2180,170,A,3,0,0,1,1,1,0,'Menu'
      B2300,170,A,4,0,300,0,1,1,0,'25'
      P1

  - id: aztec-layers
    title: Compact Aztec symbols of 1 to 4 layers, a full one of 1, and size 10
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL420,16,C
      B250,50,A,3,0,101,0,1,1,0,'One'
      B2130,50,A,3,0,102,0,1,1,0,'Two'
      B2220,50,A,3,0,103,0,1,1,0,'Three'
      B250,160,A,3,0,104,0,1,1,0,'Four'
      B250,280,A,3,0,201,0,1,1,0,'Full'
      B2210,180,A,10,0,101,0,1,1,0,'Ten'
      P1

  - id: aztec-largest
    title: An Aztec symbol of 32 layers
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL500,16,C
      B264,90,A,2,0,232,0,1,1,0,'Thirty-two layers'
      P1

  - id: aztec-chain
    title: A chain of 26 Aztec symbols stays where it may be
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SL200,16,C
      T44,24,2,1,1,0,0,N,N,'Chain of 26'
      B244,70,A,2,0,0,0,26,1,0,'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
      P1

  - id: aztec-rotation
    title: Aztec Code in each rotation
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL521,16,C
      T44,24,2,1,1,0,0,N,N,'Aztec Code'
      B2200,130,A,4,0,0,0,1,1,3,'Turn 3'
      B2200,266,A,4,0,0,0,1,1,2,'Turn 2'
      B2200,342,A,4,0,0,0,1,1,1,'Turn 1'
      P1

  - id: qr-size-6
    title: What a QR size beyond 4 does; real programs send up to 10
    covers: [B2]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-4
    job: |
      SW432
      SL270,16,C
      T44,24,2,1,1,0,0,N,N,'QR size 6'
      B290,76,Q,2,M,6,0,'Size 6'
      P1
