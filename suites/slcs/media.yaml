format: 1
suite: slcs/media
language: slcs
cases:
  - id: margin
    title: The margin moves the origin of all that follows
    covers: [SM]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-2-2
    job: |
      SW400
      SL200,16,C
      SM24,16
      BD40,30,140,90,B,4
      T160,46,2,1,1,0,0,N,N,'Margin'
      P1

  - id: margin-is-a-move
    title: A margin does what adding it to every position does
    covers: [SM]
    source: BIXOLON SLCS 2.00, 2-2-2
    job: |
      SW320
      SL190,16,C
      SM35,21
      BD20,10,90,50,O
      T110,16,2,1,1,0,0,N,N,'Moved'
      B120,70,0,2,5,40,0,0,'SM'
      P1
    same-as: |
      SW320
      SL190,16,C
      BD55,31,125,71,O
      T145,37,2,1,1,0,0,N,N,'Moved'
      B155,91,0,2,5,40,0,0,'SM'
      P1

  - id: orientation
    title: A label prints from bottom to top
    covers: [SO]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-3-3
    job: |
      SW400
      SL160,16,C
      SOB
      T60,50,3,1,1,0,0,N,N,'Bottom first'
      P1

  - id: orientation-and-margin
    title: The margin turns with the label, and T turns it back
    covers: [SO, SM]
    source: BIXOLON SLCS 2.00, 2-2-2 and 2-3-3
    job: |
      SW360
      SL150,16,C
      SOB
      SM20,12
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'Turned'
      P1
      SOT
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'Upright'
      P1

  - id: clear-and-copies
    title: CB empties the buffer, P prints each copy, and P empties it too
    covers: [CB, P]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-9 and 2-2-6
    job: |
      SW320
      SL120,16,C
      BD50,20,270,80,O
      CB
      T60,36,2,1,1,0,0,N,N,'Twice'
      P1,2
      T160,36,2,1,1,0,0,N,N,'Once'
      P1
    expect:
      sheets: 3

  - id: sets-and-copies
    title: Each set is printed in all its copies before the counter steps
    covers: [P, AC]
    source: BIXOLON SLCS 2.00, 2-1-9
    job: |
      SW240
      SL100,16,C
      AC0,1,+1,'4'
      T60,30,2,1,1,0,0,N,N,'Set 'C0
      P2,2
    expect:
      text: ["Set 4", "Set 4", "Set 5", "Set 5"]

  - id: one-copy
    title: One copy, said or unsaid
    covers: [P]
    source: BIXOLON SLCS 2.00, 2-1-9
    job: |
      SW320
      SL110,16,C
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'One'
      P1,1
    same-as: |
      SW320
      SL110,16,C
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'One'
      P1

  - id: sizes
    title: Width and length change from one label to the next
    covers: [SW, SL]
    source: BIXOLON SLCS 2.00, 2-2-4, 2-2-5 and 3-11
    job: |
      SW400
      SL120,16,C
      BD44,30,356,80,B,6
      P1
      SW240
      SL260,16,C
      BD44,30,196,220,B,6
      P1

  - id: whole-head
    title: A label may be as wide as the head
    covers: [SW]
    source: BIXOLON SLCS 2.00, 2-2-5
    matrix: {width: [432, 576, 832, 864, 1248, 2496]}
    requires: {width: "${width}"}
    job: |
      SW${width}
      SL130,16,C
      BD0,50,${width},70,O
      P1

  - id: narrow
    title: A block that runs past the label's width ends there
    covers: [SW]
    source: BIXOLON SLCS 2.00, 2-2-5
    job: |
      SW240
      SL130,16,C
      T44,20,2,1,1,0,0,N,N,'Narrow'
      BD150,56,400,76,O
      P1

  - id: longest
    title: A label may be 2432 dots long
    covers: [SL]
    source: BIXOLON SLCS 2.00, 2-2-4
    job: |
      SW240
      SL2432,16,C
      T60,40,2,1,1,0,0,N,N,'Row 40'
      T60,800,2,1,1,0,0,N,N,'Row 800'
      T60,1204,2,1,1,0,0,N,N,'Row 1204'
      T60,1600,2,1,1,0,0,N,N,'Row 1600'
      T60,2360,2,1,1,0,0,N,N,'Row 2360'
      BD44,40,48,2390,O
      P1

  - id: media-types
    title: The last of several media types holds
    covers: [SL]
    source: BIXOLON SLCS 2.00, 2-2-4
    requires: {allow: settings}
    job: |
      SW320
      SL300,24
      SL300,24,G
      SL300,24,B,20
      SL110,16,C,0
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'Continuous'
      P1
    expect:
      events:
        - {kind: setting, media: G}
        - {kind: setting, media: G}
        - {kind: setting, media: B, media_offset: 20}
        - {kind: setting, media: C}

  - id: too-wide
    title: What a width beyond the head does; an example sends 8000
    covers: [SW]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-2-5 and 3-10
    job: |
      SW8000
      SL110,16,C
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'SW8000'
      P1

  - id: no-sets
    title: What P0 does
    covers: [P]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-9
    job: |
      SW320
      SL110,16,C
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'P0'
      P0
    finally: |
      CB
