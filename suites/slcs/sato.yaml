# Where the SATO manual goes beyond the BIXOLON manual, or against it.
format: 1
suite: slcs/sato
language: slcs
cases:
  - id: multipliers
    title: Multipliers go up to 9
    covers: [T]
    tags: [smoke]
    source: SATO PV3/PV4 SLCS 1.00, 2-1-1
    requires: {family: sato}
    job: |
      SW432
      SL440,16,C
      T40,24,0,5,1,0,0,N,N,'Five'
      T40,48,0,9,2,0,0,N,N,'Nine'
      T40,90,0,6,6,0,0,N,N,'Six'
      T220,90,0,2,7,0,0,N,N,'Seven'
      T40,220,0,8,8,0,0,N,N,'8x'
      T210,220,0,9,9,0,0,N,N,'9x'
      P1

  - id: model-name
    title: The model name ends in CR LF
    covers: ["^PI"]
    source: SATO PV3/PV4 SLCS 1.00, 2-8-6
    matrix:
      - {model: sato-pv3, name: "505633"}
      - {model: sato-pv4, name: "505634"}
    requires: {model: "${model}"}
    job: |
      ^PI0
    expect:
      reply: "${name} 0d0a"

  - id: readings
    title: The version, the temperatures and the battery end in CR LF
    covers: ["^PI"]
    source: SATO PV3/PV4 SLCS 1.00, 2-8-6
    matrix: {item: ["2", "4,0", "4,3", "4,4", "4,5"]}
    requires: {family: sato}
    job: |
      ^PI${item}

  - id: density-read-back
    title: The printer tells the density that was set
    covers: [SD, "^PI"]
    source: SATO PV3/PV4 SLCS 1.00, 2-3-2 and 2-8-6
    requires: {family: sato, allow: settings}
    job: |
      SD17
      ^PI4,1
    expect:
      reply: "31 37 0d 0a"
    finally: |
      @

  - id: tear-off-read-back
    title: The tear-off position goes from -70 to 120, and is kept without power
    covers: [TA, "^PI"]
    source: SATO PV3/PV4 SLCS 1.00, 2-3-6 and 2-8-6
    requires: {family: sato}
    steps:
      - job: |
          TA-70
          ^PI4,2
        expect:
          reply: "2d 37 30 0d 0a"
      - job: |
          TA120
          ^PI4,2
        expect:
          reply: "2b 31 32 30 0d 0a"
      - operator: power-cycle
      - job: |
          ^PI4,2
        expect:
          reply: "2b 31 32 30 0d 0a"
    finally: |
      TA0

  - id: offset
    title: A label is whole at each limit of the stored offset
    covers: [SA]
    source: SATO PV3/PV4 SLCS 1.00, 2-3-5
    matrix: {dots: [-120, 70]}
    requires: {family: sato}
    job: |
      SA${dots}
      SW320
      SL110,16,C
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'SA${dots}'
      P1
    finally: |
      SA0

  - id: label-offset
    title: A label is whole at each limit of its own offset
    covers: [SL]
    source: SATO PV3/PV4 SLCS 1.00, 2-2-4
    matrix: {dots: [-70, 120]}
    requires: {family: sato, allow: settings}
    job: |
      SW320
      SL110,16,C,${dots}
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'SL ${dots}'
      P1
    finally: |
      SL110,16,C,0

  - id: double-buffering
    title: Two labels are the same with one buffer as with two
    covers: [SB]
    source: SATO PV3/PV4 SLCS 1.00, 2-2-6
    requires: {allow: settings}
    job: |
      SW320
      SL110,16,C
      SB0
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'First'
      P1
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'Second'
      P1
    same-as: |
      SW320
      SL110,16,C
      SB1
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'First'
      P1
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'Second'
      P1
    finally: |
      SB1
