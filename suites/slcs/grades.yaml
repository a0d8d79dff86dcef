# The grades are indicative, and the capture's blur lowers them, so the modules are large. C is what most users of
# barcodes ask of their suppliers.
format: 1
suite: slcs/grades
language: slcs
cases:
  - id: linear
    title: Bars along and across the feed reach grade C
    covers: [B1]
    source: BIXOLON SLCS 2.00, 2-1-3; ISO/IEC 15416
    job: |
      SW432
      SL480,16,C
      B160,50,1,3,3,60,0,0,'>C20481632'
      B160,140,0,3,8,60,0,0,'AB12'
      B1250,230,8,3,3,80,1,0,'9638507'
      P1
    expect:
      barcodes: ["20481632", "AB12", "96385074"]
      grade: C

  - id: two-dimensional
    title: QR Code, Data Matrix and PDF417 reach grade C
    covers: [B2]
    source: BIXOLON SLCS 2.00, 2-1-4; ISO/IEC 15415
    job: |
      SW432
      SL330,16,C
      B260,60,Q,2,M,4,0,'Grade 15415'
      B2240,60,D,4,N,0,'Grade 15415'
      B260,190,P,30,2,2,0,0,1,3,9,0,'Grade 15415'
      P1
    expect:
      barcodes: ["Grade 15415", "Grade 15415", "Grade 15415"]
      grade: C
