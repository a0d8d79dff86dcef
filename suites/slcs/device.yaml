format: 1
suite: slcs/device
language: slcs
cases:
  - id: idle-status
    title: An idle printer reports no error
    covers: ["^cp"]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-8-4
    job: |
      ^cp
    expect:
      reply: "00 00"

  - id: troubles
    title: Each trouble has its bit in the first byte
    covers: ["^cp", "^cu"]
    source: BIXOLON SLCS 2.00, 2-8-4 and 2-8-5
    matrix:
      - {trouble: paper-out, bit: "80"}
      - {trouble: cover-open, bit: "40"}
      - {trouble: head-hot, bit: "10"}
    steps:
      - operator: ${trouble}
      - job: |
          ^cp
          ^cu
        expect:
          reply: "${bit} 00 ${bit}"
      - operator: all-clear
      - job: |
          ^cu
        expect:
          reply: "00"

  - id: two-troubles
    title: An open cover and a lack of paper are reported together
    covers: ["^cp"]
    source: BIXOLON SLCS 2.00, 2-8-4
    steps:
      - operator: paper-out
      - operator: cover-open
      - job: |
          ^cp
        expect:
          reply: "c0 00"
      - operator: all-clear
      - job: |
          ^cp
        expect:
          reply: "00 00"

  - id: after-power-on
    title: A printer that has just been switched on reports no error, and no work in hand
    covers: ["^cp"]
    source: BIXOLON SLCS 2.00, 2-8-4
    steps:
      - operator: power-cycle
      - job: |
          ^cp
        expect:
          reply: "00 00"

  - id: cutter-jam
    title: A jammed cutter sets bit 5
    covers: ["^cu"]
    source: BIXOLON SLCS 2.00, 2-8-5
    requires: {family: bixolon}
    steps:
      - operator: jam
      - job: |
          ^cu
        expect:
          reply: "20"
      - operator: all-clear
      - job: |
          ^cu
        expect:
          reply: "00"

  - id: status-leaves-the-buffer
    title: A status query in the middle of a label does not disturb it
    covers: ["^cu"]
    source: BIXOLON SLCS 2.00, 2-8-5
    job: |
      SW320
      SL110,16,C
      BD44,30,276,76,B,4
      ^cu
      T60,40,2,1,1,0,0,N,N,'Asked'
      P1
    expect:
      reply: "00"

  - id: initialise
    title: "@ forgets the buffer, the margin, the orientation and the national set"
    covers: ["@"]
    source: BIXOLON SLCS 2.00, 2-8-1
    job: |
      SM30,20
      SOB
      CS2,0
      BD44,30,120,76,O
      @
      SW320
      SL110,16,C
      T60,40,2,1,1,0,0,N,N,'[Reset]'
      P1
    expect:
      text: ["[Reset]"]

  - id: initialise-buffer
    title: "@ forgets what was drawn before it"
    covers: ["@"]
    source: BIXOLON SLCS 2.00, 2-8-1
    job: |
      BD200,36,260,70,O
      @
      SW320
      SL110,16,C
      T60,40,2,1,1,0,0,N,N,'Alone'
      P1

  - id: information
    title: The printer tells its model, its version and its serial numbers
    covers: ["^PI"]
    source: BIXOLON SLCS 2.00, 2-8-6
    matrix: {item: [0, 2, 4, 5]}
    requires: {family: bixolon}
    job: |
      ^PI${item}

  - id: wear
    title: The printer tells each counter, since it was switched on and since it was made
    covers: ["^PI"]
    source: BIXOLON SLCS 2.00, 2-8-6
    matrix: {counter: [0, 1, 2, 3, 4, 5], lifetime: [0, 1]}
    requires: {family: bixolon}
    job: |
      ^PI3,${counter},${lifetime}

  - id: settings-list
    title: The printer lists its settings
    covers: [PI]
    source: BIXOLON SLCS 2.00, 2-8-2
    job: |
      SW432
      SL380,16,C
      PI
