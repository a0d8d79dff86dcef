# No manual says which point a symbol of B3 is turned about, so turned symbols have room for either reading. A limit
# that no head is wide enough for runs off the label.
format: 1
suite: slcs/special-barcodes
language: slcs
cases:
  - id: intelligent-mail
    title: Intelligent Mail starts at its position, with and without a caption
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SL300,16,C
      T44,24,2,1,1,0,0,N,N,'Intelligent Mail'
      B344,70,I,0,0,'0123456709498765432101234567891'
      B344,140,I,0,1,'01234567094987654321'
      P1

  - id: intelligent-mail-rotation
    title: Intelligent Mail in each rotation
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    matrix:
      - {dpi: 203, middle: 670, end: 1300, length: 1310}
      - {dpi: 300, middle: 950, end: 1860, length: 1870}
      - {dpi: 600, middle: 1830, end: 3620, length: 3630}
    requires: {dpi: "${dpi}"}
    job: |
      SW432
      SL${length},16,C
      BD20,10,412,${end},B,6
      B3120,${middle},I,1,0,'0123456709498765432101234567891'
      B3310,${middle},I,3,0,'0123456709498765432101234567891'
      P1
      SL240,16,C
      T44,24,2,1,1,0,0,N,N,'Upside down'
      B3390,190,I,2,0,'0123456709498765432101234567891'
      P1

  - id: msi
    title: MSI has each kind of check digit, and a caption below or above
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL420,16,C
      B350,44,M,2,5,36,0,0,0,0,'123456'
      B350,100,M,2,5,36,1,1,0,1,'123456'
      B350,236,M,2,5,36,2,0,0,2,'8052'
      B350,300,M,2,5,36,3,0,0,0,'8052'
      P1

  - id: msi-caption
    title: A check digit that the caption shows looks like one that was sent as data
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW360
      SL150,16,C
      B350,40,M,2,5,36,1,1,0,1,'8052'
      P1
    same-as: |
      SW360
      SL150,16,C
      B350,40,M,2,5,36,0,0,0,1,'80523'
      P1

  - id: msi-rotation
    title: MSI in each rotation
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL627,16,C
      T44,24,2,1,1,0,0,N,N,'MSI'
      B3200,170,M,2,5,36,0,0,3,0,'123'
      B3200,322,M,2,5,36,0,0,2,0,'122'
      B3200,374,M,2,5,36,0,0,1,0,'121'
      P1

  - id: plessey
    title: Plessey starts at its position, with a caption below or above
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL360,16,C
      B350,44,P,2,5,36,0,0,0,'12'
      B350,100,P,2,5,36,1,0,1,'34'
      B350,236,P,2,5,36,0,0,2,'56'
      P1

  - id: plessey-rotation
    title: Plessey in each rotation
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL907,16,C
      T44,24,2,1,1,0,0,N,N,'Plessey'
      B3200,240,P,2,5,36,0,3,0,'3'
      B3200,462,P,2,5,36,0,2,0,'2'
      B3200,514,P,2,5,36,0,1,0,'1'
      P1

  - id: tlc39
    title: TLC39 is a Code 39 alone, unless a comma follows its six digits
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL340,16,C
      B350,44,T,2,4,40,3,2,0,'1234567'
      B350,110,T,2,4,40,3,2,0,'123456,ABCD1234,555'
      P1
    expect:
      barcodes: ["123456"]

  - id: tlc39-limits
    title: TLC39 with rows of 1 and 255 dots, and modules of 1 and 10
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SL1260,16,C
      T44,24,2,1,1,0,0,N,N,'TLC39 limits'
      B344,70,T,2,4,30,1,10,0,'123456,A1'
      B344,180,T,2,4,30,255,1,0,'123456,B2'
      P1

  - id: tlc39-rotation
    title: TLC39 in each rotation
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL1051,16,C
      T44,24,2,1,1,0,0,N,N,'TLC39'
      B3216,276,T,2,4,36,3,2,3,'123453'
      B3216,534,T,2,4,36,3,2,2,'123452'
      B3216,586,T,2,4,36,3,2,1,'123451'
      P1

  - id: databar
    title: DataBar, Truncated, Limited and Expanded
    covers: [B3]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL380,16,C
      B360,50,R,0,2,1,40,0,0,'0123456789012'
      B360,146,R,1,2,1,40,0,0,'0123456789012'
      B360,202,R,4,2,1,40,0,0,'0123456789012'
      B360,252,R,5,2,1,40,22,0,'(10)AB12'
      P1
    expect:
      barcodes: ["01234567890128", "01234567890128", "01234567890128", "10AB12"]

  - id: databar-stacked
    title: The stacked kinds of DataBar, with each separator height
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL450,16,C
      T44,24,2,1,1,0,0,N,N,'Stacked DataBar'
      B360,74,R,2,2,1,40,0,0,'0123456789012'
      B3240,74,R,3,2,2,40,0,0,'0123456789012'
      B360,240,R,5,2,1,40,4,0,'(10)AB123456'
      P1

  - id: retail-and-gs1-128
    title: The UPC, EAN and GS1-128 types without a composite component
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL400,16,C
      B344,50,R,6,2,1,40,0,0,'03600029145'
      B3284,50,R,7,2,1,40,0,0,'0425261'
      B344,130,R,8,2,1,40,0,0,'400638133393'
      B3268,130,R,9,2,1,40,0,0,'9638507'
      B360,210,R,10,2,1,40,0,0,'(10)123456'
      B360,290,R,11,2,1,40,0,0,'(10)654321'
      P1

  - id: gs1-128-height
    title: Two GS1-128 symbols of 40 dots, one below the other, make one of 80
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW360
      SL190,16,C
      B360,40,R,10,2,1,40,0,0,'(10)123456'
      B360,80,R,10,2,1,40,0,0,'(10)123456'
      P1
    same-as: |
      SW360
      SL190,16,C
      B360,40,R,10,2,1,80,0,0,'(10)123456'
      P1

  - id: spare-segments
    title: DataBar Expanded keeps to one row in any width that holds its data
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL180,16,C
      B360,40,R,5,2,1,40,20,0,'(10)AB12'
      P1
    same-as: |
      SW432
      SL180,16,C
      B360,40,R,5,2,1,40,18,0,'(10)AB12'
      P1

  - id: composite
    title: Symbols with a composite component start at their position
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL520,16,C
      T44,24,2,1,1,0,0,N,N,'Composite'
      B360,74,R,1,2,1,40,0,0,'0123456789012|(21)A12'
      B360,170,R,8,2,1,40,0,0,'400638133393|(21)B34'
      B360,270,R,10,2,1,40,0,0,'(10)123456|(21)C56'
      B344,370,R,11,2,1,40,0,0,'(10)12345678|(21)D78'
      P1

  - id: databar-magnification
    title: DataBar at magnifications 1 and 10
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SL340,16,C
      T44,24,2,1,1,0,0,N,N,'Magnification'
      B360,70,R,2,1,1,40,0,0,'0123456789012'
      B344,130,R,2,10,1,40,0,0,'0123456789012'
      P1

  - id: databar-rotation
    title: DataBar in each rotation
    covers: [B3]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL964,16,C
      T44,24,2,1,1,0,0,N,N,'DataBar'
      B3210,260,R,1,2,1,20,0,3,'0123456789013'
      B3210,492,R,1,2,1,20,0,2,'0123456789012'
      B3210,534,R,1,2,1,20,0,1,'0123456789011'
      P1

  - id: odd-segments
    title: What an odd number of segments does
    covers: [B3]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-5
    job: |
      SW432
      SL280,16,C
      T44,24,2,1,1,0,0,N,N,'Five segments'
      B360,74,R,5,2,1,40,5,0,'(10)AB123456'
      P1
