# These cases change what a printer's owner has set, so they run only where that is allowed. Each ends with the
# manual's defaults; a station's `restore` then puts back the owner's.
format: 1
suite: slcs/settings
language: slcs
cases:
  - id: speed
    title: Bars along and across the feed are right at each speed
    covers: [SS]
    source: BIXOLON SLCS 2.00, 2-3-1
    matrix: {speed: [0, 1, 2, 3]}
    requires: {allow: settings}
    job: |
      SW340
      SL150,16,C
      SS${speed}
      T44,24,2,1,1,0,0,N,N,'Speed ${speed}'
      B150,60,0,2,5,30,0,0,'OK'
      B1290,30,0,2,5,40,1,0,'1'
      P1
    finally: |
      @

  - id: high-speed
    title: Bars along and across the feed are right at the higher speeds
    covers: [SS]
    source: BIXOLON SLCS 2.00, 2-3-1
    matrix: {speed: [4, 5, 6]}
    requires: {family: bixolon, allow: settings}
    job: |
      SW340
      SL150,16,C
      SS${speed}
      T44,24,2,1,1,0,0,N,N,'Speed ${speed}'
      B150,60,0,2,5,30,0,0,'OK'
      B1290,30,0,2,5,40,1,0,'1'
      P1
    finally: |
      @

  - id: density
    title: Density 20 is darker than density 0
    covers: [SD]
    source: BIXOLON SLCS 2.00, 2-3-2
    requires: {allow: settings}
    job: |
      SW340
      SL150,16,C
      SD20
      T44,30,3,1,1,0,0,N,N,'Dark or light'
      T44,70,3,1,1,0,0,N,N,'Density test'
      P1
    darker-than: |
      SW340
      SL150,16,C
      SD0
      T44,30,3,1,1,0,0,N,N,'Dark or light'
      T44,70,3,1,1,0,0,N,N,'Density test'
      P1
    finally: |
      @

  - id: print-method
    title: The printer lists its settings after direct thermal is chosen
    covers: [ST, PI]
    source: BIXOLON SLCS 2.00, 2-2-1 and 2-8-2
    job: |
      SW432
      SL380,16,C
      STd
      PI
    expect:
      events: [{kind: setting, method: direct}]

  - id: thermal-transfer
    title: The printer takes thermal transfer, and direct thermal again
    covers: [ST]
    source: BIXOLON SLCS 2.00, 2-2-1
    requires: {family: bixolon}
    job: |
      STt
      STd
    expect:
      events: [{kind: setting, method: transfer}, {kind: setting, method: direct}]
    finally: |
      STd

  - id: back-feed
    title: The print keeps its place with and without back feed
    covers: [SF]
    source: BIXOLON SLCS 2.00, 2-2-3
    matrix: {setting: ["0", "1,0", "1,40"]}
    requires: {allow: settings}
    job: |
      SW320
      SL110,16,C
      SF${setting}
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'SF${setting}'
      P1
    finally: |
      SF1

  - id: calibration-length
    title: The printer takes the shortest and the longest calibration
    covers: [CL]
    source: BIXOLON SLCS 2.00, 2-2-7
    job: |
      CL150
      CL2000
    expect:
      events: [{kind: setting, calibration_mm: 150}, {kind: setting, calibration_mm: 2000}]
    finally: |
      CL600

  - id: serial-port
    title: The printer lists its settings after each form of the serial port
    covers: [SP, PI]
    source: BIXOLON SLCS 2.00, 2-3-4 and 2-8-2
    matrix:
      - {setting: "0,O,7,1", port: 9600 7O1}
      - {setting: "1,E,7,2", port: 19200 7E2}
      - {setting: "2,N,8,2", port: 38400 8N2}
      - {setting: "3,E,8,1", port: 57600 8E1}
      - {setting: "4,N,8,1", port: 115200 8N1}
    job: |
      SW432
      SL380,16,C
      SP${setting}
      PI
    expect:
      events: [{kind: setting, serial: "${port}"}]
    finally: |
      SP4,N,8,1

  - id: offset
    title: A label is whole at each limit of the offset
    covers: [SA]
    source: BIXOLON SLCS 2.00, 2-3-5
    matrix: {dots: [-100, 100]}
    requires: {family: bixolon}
    job: |
      SA${dots}
      SW320
      SL110,16,C
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'SA${dots}'
      P1
    finally: |
      SA0

  - id: tear-off
    title: A label is whole at each limit of the tear-off position
    covers: [TA]
    source: BIXOLON SLCS 2.00, 2-3-6
    matrix: {dots: [-100, 100]}
    requires: {family: bixolon}
    job: |
      TA${dots}
      SW320
      SL110,16,C
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'TA${dots}'
      P1
    finally: |
      TA0

  - id: cutter
    title: The cutter cuts after each label, or after each second and the last, or never
    covers: [CUT]
    source: BIXOLON SLCS 2.00, 2-8-3
    requires: {allow: settings}
    steps:
      - job: |
          SW320
          SL110,16,C
          CUTy
          BD44,30,276,76,B,4
          T60,40,2,1,1,0,0,N,N,'Cut'
          P1
        expect:
          events: [cut]
      - job: |
          CUTy,2
          BD44,30,276,76,B,4
          T60,40,2,1,1,0,0,N,N,'Every second'
          P3
        expect:
          events: [{kind: cut, after_label: 2}, {kind: cut, after_label: 3}]
      - job: |
          CUTn
          BD44,30,276,76,B,4
          T60,40,2,1,1,0,0,N,N,'Not cut'
          P1
        expect:
          events: [{kind: setting, cut_period: 0}]
    finally: |
      CUTn

  - id: bad-density
    title: What a density beyond 20 does
    covers: [SD]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-3-2
    requires: {allow: settings}
    job: |
      SW320
      SL110,16,C
      SD21
      BD44,30,276,76,B,4
      T60,40,2,1,1,0,0,N,N,'SD21'
      P1
    finally: |
      @
