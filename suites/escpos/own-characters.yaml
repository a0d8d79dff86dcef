# These hold for Epson's printers and for the YJ printers in EPSON mode, each in its own units.
format: 1
suite: escpos/own-characters
language: escpos
cases:
  - id: glyphs
    title: User-defined characters print dot for dot, in each size and underlined
    covers: ["ESC &", "ESC %"]
    tags: [smoke]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC &, ESC %
    job: |
      ESC & 3 65 66  12 0xfffff0*3 0xe0e000*5 0xe00000*3 0x000000  8 0xfffff0*3 0x000070*5
      "Own " ESC % 1 "ABC" GS ! 0x11 "AB" GS ! 0 ESC - 1 "AB" ESC - 0 ESC % 0 " and resident AB" LF

  - id: limits
    title: The first and the last code can be defined, also as a blank, and forgotten
    covers: ["ESC &", "ESC ?"]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC &, ESC ?
    job: |
      ESC & 3 32 32  12 0xfffff0*3 0xe0e000*5 0xe00000*3 0x000000
      ESC & 3 126 126  0
      ESC % 1 "Defined:< ~>" LF
      ESC ? 32 ESC ? 126 "Forgotten:< ~>" LF

  - id: font-b
    title: Each font has its own
    covers: ["ESC &"]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC &
    job: |
      ESC M 1 ESC & 3 65 65  8 0xfffe00*3 0x000e00*5
      ESC % 1 "Font B: A" ESC M 0 ", but Font A" LF

  - id: reset
    title: ESC @ forgets them
    covers: ["ESC &", "ESC @"]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC &, ESC @
    job: |
      ESC & 3 65 65  12 0xfffff0*3 0xe0e000*5 0xe00000*3 0x000000
      ESC @ ESC % 1 "Resident A" LF
    expect:
      text: ["Resident A"]
