# Where the YJ printers' EPSON mode is unlike Epson's own.
format: 1
suite: escpos/yj
language: escpos
requires: {family: yj}
cases:
  - id: identity
    title: The printer tells its model, its type and its version
    covers: [GS I]
    tags: [smoke]
    source: YJ manual 2-1, GS I
    job: |
      GS I 1 GS I 50 GS I 3

  - id: model-id
    title: The model numbers are those of the table
    covers: [GS I]
    source: YJ manual 2-1, GS I
    matrix:
      - {model: yj-320t, id: "20"}
      - {model: yj-350t, id: "50"}
      - {model: yj-360t, id: "60"}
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
    job: |
      ESC BEL
    expect:
      reply: "1b 40"

  - id: paper-out
    title: An empty printer says so unasked and when asked, and then sends XON
    covers: [ESC BEL]
    source: YJ manual, chapter 4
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
    requires: {model: [yj-350t, yj-360t-a, yj-710t, yj-750t]}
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
    requires: {model: [yj-360t]}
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
    requires: {model: [yj-300t, yj-310t, yj-320t]}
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
    requires: {model: [yj-360t, yj-360t-a]}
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
    requires: {model: [yj-350t-a, yj-360t-a, yj-750t]}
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
    requires: {model: [yj-710t, yj-750t]}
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
    source: YJ manual 2-1, ESC h
    requires: {model: [
      yj-300t, yj-310t, yj-320t, yj-350t, yj-350t-a, yj-360t, yj-360t-a, yj-710t, yj-750t
      ]}
    job:
      - encoding: EUC-KR
        lines: |
          ESC h 1 "Font A 서울 부산 end" LF
          ESC M 1 "Font B 한글 인쇄 end" LF
    expect:
      text: ["Font A ", "서울", " ", "부산", " end", "Font B ", "한글", " ", "인쇄", " end"]

  - id: johab
    title: So has Korean in Johab
    covers: [ESC h]
    source: YJ manual 2-1, ESC h
    requires: {model: yj-360t-johab}
    job:
      - encoding: JOHAB
        lines: |
          ESC h 1 "Font A 서울 부산 end" LF
          ESC M 1 "Font B 한글 인쇄 end" LF
    expect:
      text: ["Font A ", "서울", " ", "부산", " end", "Font B ", "한글", " ", "인쇄", " end"]

  - id: korean-off
    title: Out of Korean mode, the upper bytes are those of the basic table
    covers: [ESC h]
    source: YJ manual 2-1, ESC h
    job:
      - encoding: CP437
        lines: |
          ESC h 48 "Letters: ÇüéâÑ¥" LF
    expect:
      text: ["Letters: ÇüéâÑ¥"]

  - id: density
    title: 150% is darker than 50%
    covers: [GS g]
    source: YJ manual 2-1, GS g
    requires: {allow: settings}
    job: |
      GS g 150 "Dark or light, dark or light" LF "Density test, density test" LF
    darker-than: |
      GS g 50 "Dark or light, dark or light" LF "Density test, density test" LF
    finally: |
      GS g 100

  - id: clock
    title: The date and the time are printed as they were set
    covers: [GS T]
    source: YJ manual 2-1, GS T
    matrix: {time: [0 1 1 0 0 0, 99 12 31 24 60 60]}
    job: |
      GS T 0  ${time}
      "The clock shows" LF GS T 1 LF GS T 50 LF "and nothing else" LF

  - id: date-and-time
    title: The time is unlike the date
    covers: [GS T]
    source: YJ manual 2-1, GS T
    job: |
      GS T 0  99 12 31 8 40 0
      "The clock shows" LF GS T 50 LF "and nothing else" LF
    differs-from: |
      "The clock shows" LF GS T 1 LF "and nothing else" LF

  - id: carriage-return
    title: CR prints a line, and the LF after it feeds once
    covers: [CR]
    source: YJ manual 2-1, CR
    job: |
      "First line" CR LF "Second line" CR LF
    same-as: |
      "First line" LF "Second line" LF

  - id: return-to-start
    title: After CR, text starts at the left again
    covers: [CR]
    source: YJ manual 2-1, CR
    job: |
      "A first line, as a heading for the rest" LF "and a second one to go with it" LF
      "            Right" CR "Left" LF

  - id: inch-spacing
    title: Lines are a sixth of an inch apart, or an eighth
    covers: [ESC 0, ESC 2]
    source: YJ manual 2-1, ESC 0, ESC 2
    job: |
      ESC 2 "A sixth of an inch" LF "to this line" LF
      ESC 0 "Then an eighth" LF "to this one" LF

  - id: korea
    title: National set 11 is Korea
    covers: [ESC R]
    source: YJ manual 2-1, ESC R
    job: |
      ESC R 11 "Set 11 #$@[\\]^`{|}~" LF
    expect:
      text: ["Set 11 #$@[₩]^`{|}~"]

  - id: pages
    title: Code pages 0 to 5 give the upper bytes their letters
    covers: [ESC t]
    source: YJ manual 2-1, ESC t
    job:
      - |
        ESC h 0
      - {encoding: CP437, lines: 'ESC t 0 "Page 00 ÇüéâÑ¥ß±" LF'}
      - {encoding: SHIFT_JIS, lines: 'ESC t 1 "Page 01 ｱｲｳｴｵｶｷｸ" LF'}
      - {encoding: CP850, lines: 'ESC t 2 "Page 02 ØÁÀÊÓÕþÚ" LF'}
      - {encoding: CP860, lines: 'ESC t 3 "Page 03 ãÁÊõÔÚÃÓ" LF'}
      - {encoding: CP863, lines: 'ESC t 4 "Page 04 ÂÀ¶È§ËÏÛ" LF'}
      - {encoding: CP865, lines: 'ESC t 5 "Page 05 øØæÆåÅ¤É" LF'}
    expect:
      text:
        - "Page 00 ÇüéâÑ¥ß±"
        - "Page 01 ｱｲｳｴｵｶｷｸ"
        - "Page 02 ØÁÀÊÓÕþÚ"
        - "Page 03 ãÁÊõÔÚÃÓ"
        - "Page 04 ÂÀ¶È§ËÏÛ"
        - "Page 05 øØæÆåÅ¤É"

  - id: large-size
    title: What a size beyond 2 does
    covers: ["GS !"]
    tags: [limits]
    source: YJ manual 2-1, GS !
    job: |
      "Plain text" LF GS ! 0x22 "Three times" LF

  - id: cuts
    title: ESC i cuts fully and ESC m partly
    covers: [ESC i, ESC m]
    tags: [smoke]
    source: YJ manual 2-1, ESC i, ESC m
    job: |
      "Full cut" LF ESC i "Partial cut" LF ESC m
    expect:
      sheets: 2
      events: [{kind: cut, type: full}, {kind: cut, type: partial}]

  - id: drawer
    title: The drawer is pulsed on either pin
    covers: [ESC p]
    source: YJ manual 2-1, ESC p
    job: |
      ESC p 0 25 250  ESC p 49 0 0  ESC p 1 255 255
    expect:
      events:
        - {kind: pulse, pin: 2, on_ms: 50, off_ms: 500}
        - {kind: pulse, pin: 5, on_ms: 0}
        - {kind: pulse, pin: 5, on_ms: 510}

  - id: buttons
    title: Printing goes on with the buttons off or on
    covers: [ESC c 5]
    source: YJ manual 2-1, ESC c 5
    job: |
      ESC c 5 0 "Low bit clear" LF ESC c 5 1 "Low bit set" LF
