format: 1
suite: citizen/device
language: citizen
cases:
  - id: identity
    title: The printer tells its model, its type and its version
    covers: [GS I]
    tags: [smoke]
    source: YJ manual 2-2, GS I
    job: |
      GS I 1 GS I 50 GS I 3

  - id: model-id
    title: The model numbers are those of the table
    covers: [GS I]
    source: YJ manual 2-2, GS I
    matrix:
      - {model: yj-320t-citizen, id: "20"}
      - {model: yj-350t-citizen, id: "50"}
      - {model: yj-360t-citizen, id: "60"}
    requires: {model: "${model}"}
    job: |
      GS I 49
    expect:
      reply: "${id}"

  - id: idle
    title: An idle printer answers that it is connected
    covers: [ESC BEL]
    tags: [smoke]
    source: YJ manual, chapter 4
    requires: {model: [
      yj-300t-citizen, yj-310t-citizen, yj-320t-citizen, yj-350t-citizen, yj-350t-a-citizen, yj-360t-citizen,
      yj-360t-a-citizen, yj-710t-citizen, yj-750t-citizen
      ]}
    job: |
      ESC BEL
    expect:
      reply: "1b 40"

  - id: paper-out
    title: An empty printer says so unasked and when asked, and then sends XON
    covers: [ESC BEL]
    source: YJ manual, chapter 4
    requires: {model: [
      yj-300t-citizen, yj-310t-citizen, yj-320t-citizen, yj-350t-citizen, yj-350t-a-citizen, yj-360t-citizen,
      yj-360t-a-citizen, yj-710t-citizen, yj-750t-citizen
      ]}
    steps:
      - operator: paper-out
      - job: |
          ESC BEL
        expect:
          reply: "41 1b 41"
      - operator: all-clear
      - job: |
          ESC BEL
        expect:
          reply: "11 1b 40"

  - id: head-hot
    title: A hot head is reported only when asked
    covers: [ESC BEL]
    source: YJ manual, chapter 4
    requires: {model: [
      yj-300t-citizen, yj-310t-citizen, yj-320t-citizen, yj-350t-citizen, yj-350t-a-citizen, yj-360t-citizen,
      yj-360t-a-citizen, yj-710t-citizen, yj-750t-citizen
      ]}
    steps:
      - operator: head-hot
      - job: |
          ESC BEL
        expect:
          reply: "1b 44"
      - operator: all-clear
      - job: |
          ESC BEL
        expect:
          reply: "1b 40"

  - id: cover-event
    title: Some models report an open cover unasked
    covers: [ESC BEL]
    source: YJ manual, chapter 4
    requires: {model: [yj-350t-citizen, yj-360t-a-citizen, yj-710t-citizen, yj-750t-citizen]}
    steps:
      - operator: cover-open
      - job: |
          ESC BEL
        expect:
          reply: "42 1b 42"
      - operator: all-clear
      - job: |
          ESC BEL
        expect:
          reply: "11 1b 40"

  - id: cover-status
    title: The 360T reports it only when asked
    covers: [ESC BEL]
    source: YJ manual, chapter 4
    requires: {model: [yj-360t-citizen]}
    steps:
      - operator: cover-open
      - job: |
          ESC BEL
        expect:
          reply: "1b 42"
      - operator: all-clear
      - job: |
          ESC BEL
        expect:
          reply: "1b 40"

  - id: cover-unnoticed
    title: The oldest models do not notice it
    covers: [ESC BEL]
    source: YJ manual, chapter 4
    requires: {model: [yj-300t-citizen, yj-310t-citizen, yj-320t-citizen]}
    steps:
      - operator: cover-open
      - job: |
          ESC BEL
        expect:
          reply: "1b 40"
      - operator: all-clear
      - job: |
          ESC BEL
        expect:
          reply: "1b 40"

  - id: offline
    title: The 360T reports being offline
    covers: [ESC BEL]
    source: YJ manual, chapter 4
    requires: {model: [yj-360t-citizen, yj-360t-a-citizen]}
    steps:
      - operator: offline
      - job: |
          ESC BEL
        expect:
          reply: "60 1b 60"
      - operator: all-clear
      - job: |
          ESC BEL
        expect:
          reply: "11 1b 40"

  - id: jam
    title: Three models report a paper jam when asked
    covers: [ESC BEL]
    source: YJ manual, chapter 4
    requires: {model: [yj-350t-a-citizen, yj-360t-a-citizen, yj-750t-citizen]}
    steps:
      - operator: jam
      - job: |
          ESC BEL
        expect:
          reply: "1b c0"
      - operator: all-clear
      - job: |
          ESC BEL
        expect:
          reply: "1b 40"

  - id: roll-empty
    title: Two report an empty roll, and send 40 after it
    covers: [ESC BEL]
    source: YJ manual, chapter 4
    requires: {model: [yj-710t-citizen, yj-750t-citizen]}
    steps:
      - operator: paper-low
      - job: |
          ESC BEL
        expect:
          reply: "50 1b 21"
      - operator: all-clear
      - job: |
          ESC BEL
        expect:
          reply: "40 1b 40"

  - id: wansung
    title: Korean in Wansung has cells of 24 and 18 dots
    covers: [ESC h]
    tags: [smoke]
    source: YJ manual 2-2, ESC h
    requires: {model: [
      yj-300t-citizen, yj-310t-citizen, yj-320t-citizen, yj-350t-citizen, yj-350t-a-citizen, yj-360t-citizen,
      yj-360t-a-citizen, yj-710t-citizen, yj-750t-citizen, yj-360t-citizen-drawer
      ]}
    job:
      - encoding: EUC-KR
        lines: |
          ESC h 1 "Font A 서울 부산 end" LF
          ESC M 1 "Font B 한글 인쇄 end" LF
    expect:
      text: ["Font A ", "서울", " ", "부산", " end", "Font B ", "한글", " ", "인쇄", " end"]

  - id: korean-off
    title: Out of Korean mode, the upper bytes are those of the basic table
    covers: [ESC h]
    source: YJ manual 2-2, ESC h
    job:
      - encoding: CP437
        lines: |
          ESC h 48 "Letters: ÇüéâÑ¥" LF
    expect:
      text: ["Letters: ÇüéâÑ¥"]

  - id: density
    title: ${dark}% is darker than ${light}%
    covers: [GS g]
    source: YJ manual 2-2, GS g
    requires: {allow: settings}
    matrix:
      - {dark: 150, light: 50}
      - {dark: 140, light: 60}
      - {dark: 130, light: 70}
    job: |
      GS g ${dark} "Dark or light, dark or light" LF "Density test, density test" LF
    darker-than: |
      GS g ${light} "Dark or light, dark or light" LF "Density test, density test" LF
    finally: |
      GS g 100

  - id: clock
    title: The date and the time are printed as they were set
    covers: [GS T]
    source: YJ manual 2-2, GS T
    matrix: {time: [0 1 1 0 0 0, 99 12 31 24 60 60]}
    job: |
      GS T 0  ${time}
      "The clock shows" LF GS T 1 LF GS T 50 LF "and nothing else" LF

  - id: date-and-time
    title: The time is unlike the date
    covers: [GS T]
    source: YJ manual 2-2, GS T
    job: |
      GS T 0  99 12 31 8 40 0
      "The clock shows" LF GS T 50 LF "and nothing else" LF
    differs-from: |
      "The clock shows" LF GS T 1 LF "and nothing else" LF

  - id: carriage-return
    title: CR prints a line, and the LF after it feeds once
    covers: [CR]
    source: YJ manual 2-2, CR
    job: |
      "First line" CR LF "Second line" CR LF
    same-as: |
      "First line" LF "Second line" LF

  - id: return-to-start
    title: After CR, text starts at the left again
    covers: [CR]
    source: YJ manual 2-2, CR
    job: |
      "A first line, as a heading for the rest" LF "and a second one to go with it" LF
      "            Right" CR "Left" LF

  - id: inch-spacing
    title: Lines are a sixth of an inch apart, or an eighth
    covers: [ESC 0, ESC 2]
    source: YJ manual 2-2, ESC 0, ESC 2
    job: |
      ESC 2 "A sixth of an inch" LF "to this line" LF
      ESC 0 "Then an eighth" LF "to this one" LF
