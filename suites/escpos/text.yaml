# These hold for Epson's printers and for the YJ printers in EPSON mode, each in its own units.
format: 1
suite: escpos/text
language: escpos
cases:
  - id: wrapping
    title: A full line wraps at the last whole character
    covers: [LF]
    tags: [smoke]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, LF
    job: |
      "A line that is too long for the paper breaks in the middle of a word and goes on below." LF
      "Short line, 13579." LF

  - id: every-character
    title: Each printable ASCII character has its glyph
    covers: [LF]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, LF
    job: |
      " !\"#$%&'()*+,-./0123456789:;<=>?" LF
      "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_" LF
      "`abcdefghijklmnopqrstuvwxyz{|}~" LF

  - id: fonts
    title: Fonts A and B, also within one line
    covers: [ESC M, "ESC !"]
    tags: [smoke]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC M, ESC !
    job: |
      "Font A: pack my box with five dozen jugs" LF
      ESC M 1 "Font B: pack my box with five dozen jugs" LF
      ESC M 48 "Back to A, " ESC ! 1 "and B by print mode" ESC M 0 LF

  - id: sizes
    title: Enlarged characters share a baseline
    covers: ["GS !", "ESC !"]
    tags: [smoke]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, GS !, ESC !
    job: |
      "Normal " GS ! 0x10 "Wide " GS ! 0x01 "Tall" LF
      ESC ! 0x30 "Both " GS ! 0x11 "again" GS ! 0 " and back" LF

  - id: large-sizes
    title: Characters are up to eight times as wide and as high
    covers: ["GS !"]
    source: Epson ESC/POS Command Reference, GS !
    requires: {family: epson}
    job: |
      GS ! 0x22 "3x3 " GS ! 0x43 "5x4" LF
      GS ! 0x70 "Wide" LF
      GS ! 0x07 "Tall and thin " GS ! 0x77 "8x" LF

  - id: bold
    title: Emphasis and double strike are heavier than plain text
    covers: [ESC E, ESC G]
    tags: [smoke]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC E, ESC G
    job: |
      "Common shapes, unadorned" LF
      ESC E 1 "Common shapes, emphasised" ESC E 0 LF
      ESC G 1 "Common shapes, double" ESC G 0 LF

  - id: print-mode
    title: The bits of the print mode do what the single commands do
    covers: ["ESC !"]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC !
    job: |
      ESC ! 0x88 "Bold, underlined " ESC ! 0x31 "Big B" ESC ! 0 " plain" LF
    same-as: |
      ESC E 1 ESC - 1 "Bold, underlined " ESC E 0 ESC - 0 ESC M 1 GS ! 0x11 "Big B" ESC M 0 GS ! 0 " plain" LF

  - id: underline
    title: Underlines of one and two dots, and none after them
    covers: ["ESC -"]
    tags: [smoke, field]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC -
    job: |
      "None, " ESC - 1 "one dot" ESC - 0 ", " ESC - 50 "two dots" ESC - 48 ", none again" LF

  - id: reverse
    title: White on black, and black on white after it
    covers: [GS B]
    tags: [smoke, field]
    source: Epson ESC/POS Command Reference, GS B
    requires: {family: epson}
    job: |
      GS B 1 " White on black " GS B 0 " and back again" LF

  - id: smoothing
    title: Smoothing leaves enlarged characters in their cells
    covers: [GS b]
    source: Epson ESC/POS Command Reference, GS b
    requires: {family: epson}
    job: |
      GS ! 0x22 GS b 1 "Smooth" LF GS b 0 "Stepped" LF

  - id: rotation
    title: Characters turn a quarter, and lines a half
    covers: [ESC V, "ESC {"]
    tags: [smoke]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC V, ESC {
    job: |
      "Upright " ESC V 1 "Turned" ESC V 48 " upright" LF
      ESC { 1 "Upside down" LF
      ESC { 0 "Right way up" LF

  - id: rotation-2
    title: 2 turns characters as 1 does
    covers: [ESC V]
    source: Epson ESC/POS Command Reference, ESC V
    requires: {family: epson}
    job: |
      "Upright " ESC V 2 "Turned" LF
    same-as: |
      "Upright " ESC V 1 "Turned" LF

  - id: spacing
    title: Spacing widens the pitch, and doubles with the width
    covers: [ESC SP]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC SP
    job: |
      ESC SP 4 "Four dots apart" LF
      ESC ! 0x20 "Eight apart" ESC ! 0 LF
      ESC SP 255 "A" ESC SP 0 "fter the widest" LF

  - id: national-sets
    title: National sets 0 to 10 replace twelve characters
    covers: [ESC R]
    source: YJ manual 2-1 and Epson ESC/POS Command Reference, ESC R
    job: |
      ESC R 0 "Set 00 #$@[\\]^`{|}~" LF
      ESC R 1 "Set 01 #$@[\\]^`{|}~" LF
      ESC R 2 "Set 02 #$@[\\]^`{|}~" LF
      ESC R 3 "Set 03 #$@[\\]^`{|}~" LF
      ESC R 4 "Set 04 #$@[\\]^`{|}~" LF
      ESC R 5 "Set 05 #$@[\\]^`{|}~" LF
      ESC R 6 "Set 06 #$@[\\]^`{|}~" LF
      ESC R 7 "Set 07 #$@[\\]^`{|}~" LF
      ESC R 8 "Set 08 #$@[\\]^`{|}~" LF
      ESC R 9 "Set 09 #$@[\\]^`{|}~" LF
      ESC R 10 "Set 10 #$@[\\]^`{|}~" LF
    expect:
      text:
        - "Set 00 #$@[\\]^`{|}~"
        - "Set 01 #$à°ç§^`éùè¨"
        - "Set 02 #$§ÄÖÜ^`äöüß"
        - "Set 03 £$@[\\]^`{|}~"
        - "Set 04 #$@ÆØÅ^`æøå~"
        - "Set 05 #¤ÉÄÖÅÜéäöåü"
        - "Set 06 #$@°\\é^ùàòèì"
        - "Set 07 ₧$@¡Ñ¿^`¨ñ}~"
        - "Set 08 #$@[¥]^`{|}~"
        - "Set 09 #¤ÉÆØÅÜéæøåü"
        - "Set 10 #$ÉÆØÅÜéæøåü"

  - id: more-national-sets
    title: National sets 11 to 17
    covers: [ESC R]
    source: Epson ESC/POS Command Reference, ESC R
    requires: {family: epson}
    job: |
      ESC R 11 "Set 11 #$@[\\]^`{|}~" LF
      ESC R 12 "Set 12 #$@[\\]^`{|}~" LF
      ESC R 13 "Set 13 #$@[\\]^`{|}~" LF
      ESC R 14 "Set 14 #$@[\\]^`{|}~" LF
      ESC R 15 "Set 15 #$@[\\]^`{|}~" LF
      ESC R 16 "Set 16 #$@[\\]^`{|}~" LF
      ESC R 17 "Set 17 #$@[\\]^`{|}~" LF
    expect:
      text:
        - "Set 11 #$á¡Ñ¿é`íñóú"
        - "Set 12 #$á¡Ñ¿éüíñóú"
        - "Set 13 #$@[₩]^`{|}~"
        - "Set 14 #$ŽŠĐĆČžšđćč"
        - "Set 15 #¥@[\\]^`{|}~"
        - "Set 16 ₫$@[\\]^`{|}~"
        - "Set 17 #$@[\\]^`{|}~"

  - id: pages-0-to-17
    title: Code pages 0 to 17 give the upper bytes their letters
    covers: [ESC t]
    source: Epson ESC/POS Command Reference, ESC t
    requires: {family: epson}
    job:
      - {encoding: CP437, lines: 'ESC t 0 "Page 00 ÇüéâÑ¥ß±" LF'}
      - {encoding: SHIFT_JIS, lines: 'ESC t 1 "Page 01 ｱｲｳｴｵｶｷｸ" LF'}
      - {encoding: CP850, lines: 'ESC t 2 "Page 02 ØÁÀÊÓÕþÚ" LF'}
      - {encoding: CP860, lines: 'ESC t 3 "Page 03 ãÁÊõÔÚÃÓ" LF'}
      - {encoding: CP863, lines: 'ESC t 4 "Page 04 ÂÀ¶È§ËÏÛ" LF'}
      - {encoding: CP865, lines: 'ESC t 5 "Page 05 øØæÆåÅ¤É" LF'}
      - {encoding: CP851, lines: 'ESC t 11 "Page 11 ΓΔΘΛΞΣΦΩ" LF'}
      - {encoding: CP857, lines: 'ESC t 13 "Page 13 ĞğİıŞşÇÖ" LF'}
      - {encoding: CP737, lines: 'ESC t 14 "Page 14 ΓΔΘΛΞΣΦΩ" LF'}
      - {encoding: ISO-8859-7, lines: 'ESC t 15 "Page 15 ΓΔΘΛΞΣΦΩ" LF'}
      - {encoding: CP1252, lines: 'ESC t 16 "Page 16 €ŠŒŽÀÐÿß" LF'}
      - {encoding: CP866, lines: 'ESC t 17 "Page 17 БГДЖИЛФЯ" LF'}
    expect:
      text:
        - "Page 00 ÇüéâÑ¥ß±"
        - "Page 01 ｱｲｳｴｵｶｷｸ"
        - "Page 02 ØÁÀÊÓÕþÚ"
        - "Page 03 ãÁÊõÔÚÃÓ"
        - "Page 04 ÂÀ¶È§ËÏÛ"
        - "Page 05 øØæÆåÅ¤É"
        - "Page 11 ΓΔΘΛΞΣΦΩ"
        - "Page 13 ĞğİıŞşÇÖ"
        - "Page 14 ΓΔΘΛΞΣΦΩ"
        - "Page 15 ΓΔΘΛΞΣΦΩ"
        - "Page 16 €ŠŒŽÀÐÿß"
        - "Page 17 БГДЖИЛФЯ"

  - id: pages-18-to-42
    title: Code pages 18 to 42 give the upper bytes their letters
    covers: [ESC t]
    source: Epson ESC/POS Command Reference, ESC t
    requires: {family: epson}
    job:
      - {encoding: CP852, lines: 'ESC t 18 "Page 18 ŁčŠřŻęőŮ" LF'}
      - {encoding: CP858, lines: 'ESC t 19 "Page 19 €ØÁÀÊÓþÚ" LF'}
      - {encoding: CP775, lines: 'ESC t 33 "Page 33 ĀČĒĢĶĻŅŪ" LF'}
      - {encoding: CP855, lines: 'ESC t 34 "Page 34 БГДЖИЛФЯ" LF'}
      - {encoding: CP861, lines: 'ESC t 35 "Page 35 ÐðÞþÝýÆØ" LF'}
      - {encoding: CP862, lines: 'ESC t 36 "Page 36 אבגדהטמש" LF'}
      - {encoding: CP864, lines: 'ESC t 37 "Page 37 ٠١٢٣٤٥٦٧" LF'}
      - {encoding: CP869, lines: 'ESC t 38 "Page 38 ΓΔΘΛΞΣΦΩ" LF'}
      - {encoding: ISO-8859-2, lines: 'ESC t 39 "Page 39 ŁčŠřŻęőŮ" LF'}
      - {encoding: ISO-8859-15, lines: 'ESC t 40 "Page 40 €ŠšŽžŒœŸ" LF'}
      - {encoding: CP774, lines: 'ESC t 42 "Page 42 ĄČĘĖĮŠŲŪ" LF'}
    expect:
      text:
        - "Page 18 ŁčŠřŻęőŮ"
        - "Page 19 €ØÁÀÊÓþÚ"
        - "Page 33 ĀČĒĢĶĻŅŪ"
        - "Page 34 БГДЖИЛФЯ"
        - "Page 35 ÐðÞþÝýÆØ"
        - "Page 36 אבגדהטמש"
        - "Page 37 ٠١٢٣٤٥٦٧"
        - "Page 38 ΓΔΘΛΞΣΦΩ"
        - "Page 39 ŁčŠřŻęőŮ"
        - "Page 40 €ŠšŽžŒœŸ"
        - "Page 42 ĄČĘĖĮŠŲŪ"

  - id: pages-43-to-53
    title: Code pages 43 to 53 give the upper bytes their letters
    covers: [ESC t]
    source: Epson ESC/POS Command Reference, ESC t
    requires: {family: epson}
    job:
      - {encoding: CP772, lines: 'ESC t 43 "Page 43 БГДЖИЛФЯ" LF'}
      - {encoding: CP1125, lines: 'ESC t 44 "Page 44 ҐґЄєЇїЖЯ" LF'}
      - {encoding: CP1250, lines: 'ESC t 45 "Page 45 ŁčŠřŻęőŮ" LF'}
      - {encoding: CP1251, lines: 'ESC t 46 "Page 46 БГДЖИЛФЯ" LF'}
      - {encoding: CP1253, lines: 'ESC t 47 "Page 47 ΓΔΘΛΞΣΦΩ" LF'}
      - {encoding: CP1254, lines: 'ESC t 48 "Page 48 ĞğİıŞşÇÖ" LF'}
      - {encoding: CP1255, lines: 'ESC t 49 "Page 49 אבגדהטמש" LF'}
      - {encoding: CP1256, lines: 'ESC t 50 "Page 50 ابتجدرسع" LF'}
      - {encoding: CP1257, lines: 'ESC t 51 "Page 51 ĀČĒĢĶĻŅŪ" LF'}
      - {encoding: CP1258, lines: 'ESC t 52 "Page 52 ĂĐƠƯăđơư" LF'}
      - {encoding: RK1048, lines: 'ESC t 53 "Page 53 ӘҒҚҢӨҰҮҺ" LF'}
    expect:
      text:
        - "Page 43 БГДЖИЛФЯ"
        - "Page 44 ҐґЄєЇїЖЯ"
        - "Page 45 ŁčŠřŻęőŮ"
        - "Page 46 БГДЖИЛФЯ"
        - "Page 47 ΓΔΘΛΞΣΦΩ"
        - "Page 48 ĞğİıŞşÇÖ"
        - "Page 49 אבגדהטמש"
        - "Page 50 ابتجدرسع"
        - "Page 51 ĀČĒĢĶĻŅŪ"
        - "Page 52 ĂĐƠƯăđơư"
        - "Page 53 ӘҒҚҢӨҰҮҺ"

  - id: size-out-of-range
    title: A size beyond 8 is ignored
    covers: ["GS !"]
    tags: [limits]
    source: Epson ESC/POS Command Reference, GS !
    requires: {family: epson}
    job: |
      GS ! 0x11 "Double " GS ! 0x88 "still" LF
