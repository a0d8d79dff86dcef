# These change what a printer's owner has set. Each ends with the usual values; a station's `restore` then puts back
# the owner's.
format: 1
suite: escpos/setup
language: escpos
requires: {family: epson}
cases:
  - id: session
    title: Set-up is entered with an answer, and left with a restart
    covers: ["GS ( E 1", "GS ( E 2"]
    source: Epson ESC/POS Command Reference, GS ( E 1, GS ( E 2
    frame: false
    steps:
      - job: |
          ESC a 2  GS ( E p16[1 "IN"]    GS ( E p16[2 "OUT"]
        expect:
          reply: "37 20 00"
      - job: |
          "On the left again" LF

  - id: density
    title: The densest print is darker than the lightest
    covers: ["GS ( E 5"]
    source: Epson ESC/POS Command Reference, GS ( E 5
    steps:
      - job: |
          GS ( E p16[1 "IN"]  GS ( E p16[5 5 6 0]  GS ( E p16[2 "OUT"]
      - job: |
          "Dark or light, dark or light" LF "Density test, density test" LF
        darker-than: |
          GS ( E p16[1 "IN"]  GS ( E p16[5 5 250 255]  GS ( E p16[2 "OUT"]
          "Dark or light, dark or light" LF "Density test, density test" LF
    finally: |
      GS ( E p16[1 "IN"]  GS ( E p16[5 5 0 0]  GS ( E p16[2 "OUT"]

  - id: paper-width
    title: On 58 mm paper, text wraps sooner
    covers: ["GS ( E 5", "GS ( E 6"]
    source: Epson ESC/POS Command Reference, GS ( E 5, GS ( E 6
    frame: false
    steps:
      - job: |
          GS ( E p16[1 "IN"]  GS ( E p16[5 3 2 0]  GS ( E p16[2 "OUT"]
          GS ( E p16[6 3]
        expect:
          reply: "37 20 00 37 27 33 1f 32 00"
      - job: |
          "This line fits on wide paper but not here" LF
          "and this one makes the receipt longer" LF
    finally: |
      GS ( E p16[1 "IN"]  GS ( E p16[5 3 6 0]  GS ( E p16[2 "OUT"]

  - id: first-characters
    title: The first code page and national set outlast a power cycle
    covers: ["GS ( E 5"]
    source: Epson ESC/POS Command Reference, GS ( E 5
    steps:
      - job: |
          GS ( E p16[1 "IN"]  GS ( E p16[5  8 16 0  9 3 0]  GS ( E p16[2 "OUT"]
      - operator: power-cycle
      - job: |
          "Pounds # and euros " 0x80 LF
        expect:
          text: ["Pounds £ and euros €"]
    finally: |
      GS ( E p16[1 "IN"]  GS ( E p16[5  8 0 0  9 0 0]  GS ( E p16[2 "OUT"]

  - id: memory-switches
    title: A memory switch reads back, and 2 leaves a bit as it is
    covers: ["GS ( E 3", "GS ( E 4"]
    source: Epson ESC/POS Command Reference, GS ( E 3, GS ( E 4
    job: |
      GS ( E p16[1 "IN"]  GS ( E p16[3  1 "22222221"  8 "22222222"]  GS ( E p16[2 "OUT"]
      GS ( E p16[4 1]
      GS ( E p16[1 "IN"]  GS ( E p16[3  1 "22222220"]  GS ( E p16[2 "OUT"]
      GS ( E p16[4 1]  GS ( E p16[4 8]
    finally: |
      GS ( E p16[1 "IN"]  GS ( E p16[3  1 "22222220"]  GS ( E p16[2 "OUT"]

  - id: serial
    title: The settings of the serial port are written and read
    covers: ["GS ( E 11", "GS ( E 12"]
    source: Epson ESC/POS Command Reference, GS ( E 11, GS ( E 12
    job: |
      GS ( E p16[1 "IN"]
      GS ( E p16[11 1 "38400"]  GS ( E p16[11 2 "0"]  GS ( E p16[11 3 "0"]  GS ( E p16[11 4 "8"]
      GS ( E p16[2 "OUT"]
      GS ( E p16[12 1]  GS ( E p16[12 2]  GS ( E p16[12 3]  GS ( E p16[12 4]

  - id: bluetooth
    title: So are those of Bluetooth
    covers: ["GS ( E 13", "GS ( E 14"]
    source: Epson ESC/POS Command Reference, GS ( E 13, GS ( E 14
    job: |
      GS ( E p16[1 "IN"]  GS ( E p16[13 49 "0000"]  GS ( E p16[13 65 "TM-T88V"]  GS ( E p16[2 "OUT"]
      GS ( E p16[14 49]  GS ( E p16[14 65]

  - id: usb
    title: So is the class of USB
    covers: ["GS ( E 15", "GS ( E 16"]
    source: Epson ESC/POS Command Reference, GS ( E 15, GS ( E 16
    job: |
      GS ( E p16[1 "IN"]  GS ( E p16[15 1 "1"]  GS ( E p16[2 "OUT"]
      GS ( E p16[16 1]

  - id: user-memory
    title: The user memory outlasts a power cycle, up to its last byte
    covers: [FS g 1, FS g 2]
    source: Epson ESC/POS Command Reference, FS g 1, FS g 2
    steps:
      - job: |
          FS g 1 0  0 0 0 0  4 0 "DP42"  FS g 1 0  255 3 0 0  1 0 "Z"
      - operator: power-cycle
      - job: |
          FS g 2 0  0 0 0 0  4 0
        expect:
          reply: "5f 44 50 34 32 00"
      - job: |
          FS g 2 0  255 3 0 0  1 0
        expect:
          reply: "5f 5a 00"
