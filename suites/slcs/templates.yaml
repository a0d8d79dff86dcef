# Templates are stored under names that start with DP_, and deleted again.
format: 1
suite: slcs/templates
language: slcs
cases:
  - id: as-if-sent
    title: A template prints what its commands print, and its end is answered with "!"
    covers: [TS, TE, TR]
    source: BIXOLON SLCS 2.00, 2-5-1 to 2-5-3
    job: |
      TS'DP_PLAIN'
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'Stored'
      B160,90,0,2,5,36,0,0,'TPL'
      TE
      SW320
      SL180,16,C
      TR'DP_PLAIN'
      P1
    expect:
      reply: "21"
    same-as: |
      SW320
      SL180,16,C
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'Stored'
      B160,90,0,2,5,36,0,0,'TPL'
      P1
    finally: |
      TD'DP_PLAIN'

  - id: names
    title: Names have up to 10 characters, and case matters
    covers: [TS, TR]
    source: BIXOLON SLCS 2.00, 2-5-1 and 2-5-3
    job: |
      TS'DP_Letters'
      T50,24,2,1,1,0,0,N,N,'Mixed case'
      TE
      TS'DP_LETTERS'
      T50,56,2,1,1,0,0,N,N,'Capitals'
      TE
      SW320
      SL130,16,C
      TR'DP_Letters'
      P1
      TR'DP_LETTERS'
      P1
    expect:
      text: ["Mixed case", "Capitals"]
    finally: |
      TD'DP_Letters'
      TD'DP_LETTERS'

  - id: with-other-ink
    title: A recalled template shares the buffer with commands that are sent
    covers: [TR]
    source: BIXOLON SLCS 2.00, 2-5-3
    job: |
      TS'DP_FRAME'
      BD44,30,276,76,B,4
      TE
      SW320
      SL110,16,C
      TR'DP_FRAME'
      T60,40,2,1,1,0,0,N,N,'Added'
      P1
    finally: |
      TD'DP_FRAME'

  - id: deleted
    title: A deleted template no longer prints
    covers: [TD]
    source: BIXOLON SLCS 2.00, 2-5-4
    steps:
      - job: |
          TS'DP_GONE'
          BD44,60,276,90,O
          TE
      - job: |
          SW320
          SL130,16,C
          TR'DP_GONE'
          T60,24,2,1,1,0,0,N,N,'Template'
          P1
        differs-from: |
          TD'DP_GONE'
          SW320
          SL130,16,C
          TR'DP_GONE'
          T60,24,2,1,1,0,0,N,N,'Template'
          P1
    finally: |
      TD'DP_GONE'

  - id: survives
    title: A template outlasts @ and a power cycle, and the margin does not
    covers: [TR, "@"]
    source: BIXOLON SLCS 2.00, 2-5-1 and 2-8-1
    steps:
      - job: |
          TS'DP_KEPT'
          BD44,30,276,76,B,4
          T60,40,2,1,1,0,0,N,N,'Kept'
          TE
          @
          SW320
          SL110,16,C
          TR'DP_KEPT'
          P1
          SM30,10
      - operator: power-cycle
      - job: |
          SW320
          SL110,16,C
          TR'DP_KEPT'
          P1
        expect:
          text: ["Kept"]
    finally: |
      TD'DP_KEPT'

  - id: list
    title: The printer lists its templates
    covers: [TI]
    source: BIXOLON SLCS 2.00, 2-5-5
    job: |
      TS'DP_LISTED'
      CB
      TE
      SW432
      SL200,16,C
      TI
    finally: |
      TD'DP_LISTED'

  - id: sent-back
    title: The printer sends the names of its templates, and the contents of one
    covers: [TN, TT]
    source: BIXOLON SLCS 2.00, 2-5-6 and 2-5-7
    job: |
      TS'DP_ONE'
      SV00,5,N,'Name'
      T40,24,2,1,1,0,0,N,N,V00
      TE
      TS'DP_TWO'
      CB
      TE
      TN
      TT'DP_ONE'
    finally: |
      TD'DP_ONE'
      TD'DP_TWO'

  - id: delete-all
    title: TD* leaves no template to list
    covers: [TD, TN]
    source: BIXOLON SLCS 2.00, 2-5-4 and 2-5-6
    steps:
      - job: |
          TS'DP_ANY'
          CB
          TE
      - job: |
          TD*
          TN
        expect:
          reply: "00"

  - id: delete-all-then-print
    title: After TD* a template no longer prints
    covers: [TD]
    source: BIXOLON SLCS 2.00, 2-5-4
    steps:
      - job: |
          TS'DP_ANY'
          BD44,60,276,90,O
          TE
      - job: |
          SW320
          SL130,16,C
          TR'DP_ANY'
          T60,24,2,1,1,0,0,N,N,'Template'
          P1
        differs-from: |
          TD*
          SW320
          SL130,16,C
          TR'DP_ANY'
          T60,24,2,1,1,0,0,N,N,'Template'
          P1
