# Templates are stored under names that start with DP_, and deleted again.
format: 1
suite: slcs/variables
language: slcs
cases:
  - id: auto-counter
    title: An automatic counter steps from set to set, and wraps
    covers: [AC]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-4-2
    job: |
      SW400
      SL160,16,C
      AC0,3,+2,'997'
      T50,30,2,1,1,0,0,N,N,'Serial 'C0' here'
      B150,70,0,2,5,40,0,0,C0
      P3
    expect:
      text: ["Serial 997 here", "Serial 999 here", "Serial 001 here"]
      barcodes: ["997", "999", "001"]

  - id: auto-counter-limits
    title: Counters 0 and 9, of 1 and 27 digits, step by 9 either way
    covers: [AC]
    source: BIXOLON SLCS 2.00, 2-4-2
    job: |
      SW432
      SL140,16,C
      AC0,1,+9,'5'
      AC9,27,-9,'100000000000000000000000004'
      T40,30,2,1,1,0,0,N,N,'Short 'C0
      T40,66,1,1,1,0,0,N,N,C9
      P2
    expect:
      text: ["Short 5", "100000000000000000000000004", "Short 4", "099999999999999999999999995"]

  - id: justification
    title: A variable lies left, right or in the centre of its field, or has none
    covers: [SV, "?"]
    source: BIXOLON SLCS 2.00, 2-4-3, 2-4-4 and 3-14
    steps:
      - job: |
          TS'DP_JUST'
          SV00,8,L,'Value 0'
          SV01,8,R,'Value 1'
          SV02,8,C,'Value 2'
          SV03,8,N,'Value 3'
          T40,24,2,1,1,0,0,N,N,'L <'V00'>'
          T40,56,2,1,1,0,0,N,N,'R <'V01'>'
          T40,88,2,1,1,0,0,N,N,'C <'V02'>'
          T40,120,2,1,1,0,0,N,N,'N <'V03'>'
          TE
        expect:
          reply: "21"
      - job: |
          SW320
          SL190,16,C
          TR'DP_JUST'
          ?
          Left
          Right
          Half
          None
          P1
        expect:
          text: ["L <Left    >", "R <   Right>", "C <  Half  >", "N <None>"]
    finally: |
      TD'DP_JUST'

  - id: variable-limits
    title: Variables 00 and 99, of 1 and 99 characters, are asked for in ascending order
    covers: [SV, "?"]
    source: BIXOLON SLCS 2.00, 2-4-3 and 2-4-4
    job: |
      TS'DP_LIMITS'
      SV99,99,N,'Long'
      SV00,1,N,'Short'
      T40,24,2,1,1,0,0,N,N,'First 'V00
      T40,56,2,1,1,0,0,N,N,'Last 'V99
      TE
      SW320
      SL130,16,C
      TR'DP_LIMITS'
      ?
      A
      Omega
      P1
    expect:
      text: ["First A", "Last Omega"]
    finally: |
      TD'DP_LIMITS'

  - id: counters
    title: Counters go up and down, and wrap at the size of their field
    covers: [SC, "?"]
    source: BIXOLON SLCS 2.00, 2-4-1 and 3-19
    job: |
      TS'DP_COUNT'
      SC0,4,L,+1,'Up'
      SC1,4,N,-1,'Down'
      T40,24,2,1,1,0,0,N,N,'Up 'C0
      T40,56,2,1,1,0,0,N,N,'Down 'C1
      TE
      SW280
      SL130,16,C
      TR'DP_COUNT'
      ?
      9999
      0001
      P3,1
    expect:
      text: ["Up 9999", "Down 0001", "Up 0000", "Down 0000", "Up 0001", "Down 9999"]
    finally: |
      TD'DP_COUNT'

  - id: counter-limits
    title: Counters 0 and 9, of 1 and 27 digits, right and centred, step by 9
    covers: [SC]
    source: BIXOLON SLCS 2.00, 2-4-1
    job: |
      TS'DP_STEPS'
      SC0,1,R,+9,'Short'
      SC5,6,C,+1,'Middle'
      SC9,27,R,-9,'Long'
      T40,24,2,1,1,0,0,N,N,'Short 'C0' <'C5'>'
      T40,60,1,1,1,0,0,N,N,'>'C9
      TE
      SW432
      SL130,16,C
      TR'DP_STEPS'
      ?
      3
      41
      5000
      P2
    expect:
      text: ["Short 3 <  41  >", ">                       5000", "Short 2 <  42  >", ">                       4991"]
    finally: |
      TD'DP_STEPS'

  - id: in-barcodes-and-vector-text
    title: Variables and counters print as their values would
    covers: [SV, SC, B1, V]
    source: BIXOLON SLCS 2.00, 2-1-2 and 2-1-3
    job: |
      TS'DP_USES'
      SV00,4,N,'Lot'
      SC0,2,N,+1,'Number'
      V50,44,U,24,24,0,N,N,N,0,L,0,V00
      V220,44,U,24,24,0,N,N,N,0,L,0,C0
      B150,100,1,2,2,40,0,0,V00
      B1270,100,0,2,5,40,0,0,C0
      TE
      SW432
      SL200,16,C
      TR'DP_USES'
      ?
      LOT7
      42
      P1
    same-as: |
      SW432
      SL200,16,C
      V50,44,U,24,24,0,N,N,N,0,L,0,'LOT7'
      V220,44,U,24,24,0,N,N,N,0,L,0,'42'
      B150,100,1,2,2,40,0,0,'LOT7'
      B1270,100,0,2,5,40,0,0,'42'
      P1
    finally: |
      TD'DP_USES'

  - id: print-with-variables
    title: PV prints as many sets and copies as its variables say, once all are given
    covers: [PV]
    source: BIXOLON SLCS 2.00, 2-4-5
    job: |
      SW280
      SL100,16,C
      TS'DP_PV'
      SV00,1,N,'Sets'
      SV01,1,N,'Copies'
      SC0,1,N,+1,'Start'
      T50,30,2,1,1,0,0,N,N,'Number 'C0
      PVV00,V01
      TE
      TR'DP_PV'
      ?
      2
      1
      7
    expect:
      text: ["Number 7", "Number 8"]
    finally: |
      TD'DP_PV'

  - id: print-with-numbers
    title: PV takes numbers too, with or without copies
    covers: [PV]
    source: BIXOLON SLCS 2.00, 2-4-5
    matrix:
      - {counts: "1", labels: 1}
      - {counts: "1,2", labels: 2}
    job: |
      SW280
      SL100,16,C
      TS'DP_PV'
      SV00,8,N,'Name'
      T50,30,2,1,1,0,0,N,N,V00
      PV${counts}
      TE
      TR'DP_PV'
      ?
      Named
    expect:
      sheets: "${labels}"
    finally: |
      TD'DP_PV'

  - id: bad-counter
    title: What a counter of 28 digits does
    covers: [AC]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-4-2
    job: |
      SW320
      SL110,16,C
      AC0,28,+1,'1'
      T40,30,2,1,1,0,0,N,N,'Size 28'
      P1
