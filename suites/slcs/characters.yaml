format: 1
suite: slcs/characters
language: slcs
cases:
  - id: national-0-to-7
    title: National sets 0 to 7 replace twelve characters
    covers: [CS]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-1-8
    job: |
      SW432
      SL316,16,C
      CS0,0
      T40,24,2,1,1,0,0,N,N,'Set 00 #$@[\\]^`{|}~'
      CS1,0
      T40,56,2,1,1,0,0,N,N,'Set 01 #$@[\\]^`{|}~'
      CS2,0
      T40,88,2,1,1,0,0,N,N,'Set 02 #$@[\\]^`{|}~'
      CS3,0
      T40,120,2,1,1,0,0,N,N,'Set 03 #$@[\\]^`{|}~'
      CS4,0
      T40,152,2,1,1,0,0,N,N,'Set 04 #$@[\\]^`{|}~'
      CS5,0
      T40,184,2,1,1,0,0,N,N,'Set 05 #$@[\\]^`{|}~'
      CS6,0
      T40,216,2,1,1,0,0,N,N,'Set 06 #$@[\\]^`{|}~'
      CS7,0
      T40,248,2,1,1,0,0,N,N,'Set 07 #$@[\\]^`{|}~'
      P1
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

  - id: national-8-to-15
    title: National sets 8 to 15 replace twelve characters
    covers: [CS]
    source: BIXOLON SLCS 2.00, 2-1-8
    job: |
      SW432
      SL316,16,C
      CS8,0
      T40,24,2,1,1,0,0,N,N,'Set 08 #$@[\\]^`{|}~'
      CS9,0
      T40,56,2,1,1,0,0,N,N,'Set 09 #$@[\\]^`{|}~'
      CS10,0
      T40,88,2,1,1,0,0,N,N,'Set 10 #$@[\\]^`{|}~'
      CS11,0
      T40,120,2,1,1,0,0,N,N,'Set 11 #$@[\\]^`{|}~'
      CS12,0
      T40,152,2,1,1,0,0,N,N,'Set 12 #$@[\\]^`{|}~'
      CS13,0
      T40,184,2,1,1,0,0,N,N,'Set 13 #$@[\\]^`{|}~'
      CS14,0
      T40,216,2,1,1,0,0,N,N,'Set 14 #$@[\\]^`{|}~'
      CS15,0
      T40,248,2,1,1,0,0,N,N,'Set 15 #$@[\\]^`{|}~'
      P1
    expect:
      text:
        - "Set 08 #¤ÉÆØÅÜéæøåü"
        - "Set 09 #$ÉÆØÅÜéæøåü"
        - "Set 10 #$@[¥]^`{|}~"
        - "Set 11 #$á¡Ñ¿é`íñóú"
        - "Set 12 #$á¡Ñ¿éüíñóú"
        - "Set 13 #$@[\\]^`{|}~"
        - "Set 14 #$ŽŠĐĆČžšđćč"
        - "Set 15 #¥@[\\]^`{|}~"

  - id: pages-0-to-7
    title: Code pages 0 to 7 give the upper bytes their letters
    covers: [CS]
    source: BIXOLON SLCS 2.00, 2-1-8
    job:
      - |
        SW432
        SL316,16,C
      - {encoding: CP437, lines: "CS0,0\nT40,24,2,1,1,0,0,N,N,'Page 00 ÇüéâÑ¥ß±'"}
      - {encoding: CP850, lines: "CS0,1\nT40,56,2,1,1,0,0,N,N,'Page 01 ØÁÀÊÓÕþÚ'"}
      - {encoding: CP852, lines: "CS0,2\nT40,88,2,1,1,0,0,N,N,'Page 02 ŁčŠřŻęőŮ'"}
      - {encoding: CP860, lines: "CS0,3\nT40,120,2,1,1,0,0,N,N,'Page 03 ãÁÊõÔÚÃÓ'"}
      - {encoding: CP863, lines: "CS0,4\nT40,152,2,1,1,0,0,N,N,'Page 04 ÂÀ¶È§ËÏÛ'"}
      - {encoding: CP865, lines: "CS0,5\nT40,184,2,1,1,0,0,N,N,'Page 05 øØæÆåÅ¤É'"}
      - {encoding: CP1252, lines: "CS0,6\nT40,216,2,1,1,0,0,N,N,'Page 06 €ŠŒŽÀÐÿß'"}
      # The combined page has the euro at 80, then CP865 up to 9F, and then CP1252.
      - text: "CS0,7\r\nT40,248,2,1,1,0,0,N,N,'Page 07 "
      - hex: 80 81 82 9b c0 d0 ff df 27 0d 0a
      - |
        P1
    expect:
      text:
        - "Page 00 ÇüéâÑ¥ß±"
        - "Page 01 ØÁÀÊÓÕþÚ"
        - "Page 02 ŁčŠřŻęőŮ"
        - "Page 03 ãÁÊõÔÚÃÓ"
        - "Page 04 ÂÀ¶È§ËÏÛ"
        - "Page 05 øØæÆåÅ¤É"
        - "Page 06 €ŠŒŽÀÐÿß"
        - "Page 07 €üéøÀÐÿß"

  - id: pages-8-to-15
    title: Code pages 8 to 15 give the upper bytes their letters
    covers: [CS]
    source: BIXOLON SLCS 2.00, 2-1-8
    job:
      - |
        SW432
        SL316,16,C
      - {encoding: CP857, lines: "CS0,8\nT40,24,2,1,1,0,0,N,N,'Page 08 ĞğİıŞşÇÖ'"}
      - {encoding: CP737, lines: "CS0,9\nT40,56,2,1,1,0,0,N,N,'Page 09 ΓΔΘΛΞΣΦΩ'"}
      - {encoding: CP1250, lines: "CS0,10\nT40,88,2,1,1,0,0,N,N,'Page 10 ŁčŠřŻęőŮ'"}
      - {encoding: CP1253, lines: "CS0,11\nT40,120,2,1,1,0,0,N,N,'Page 11 ΓΔΘΛΞΣΦΩ'"}
      - {encoding: CP1254, lines: "CS0,12\nT40,152,2,1,1,0,0,N,N,'Page 12 ĞğİıŞşÇÖ'"}
      - {encoding: CP855, lines: "CS0,13\nT40,184,2,1,1,0,0,N,N,'Page 13 БГДЖИЛФЯ'"}
      - {encoding: CP862, lines: "CS0,14\nT40,216,2,1,1,0,0,N,N,'Page 14 אבגדהטמש'"}
      - {encoding: CP866, lines: "CS0,15\nT40,248,2,1,1,0,0,N,N,'Page 15 БГДЖИЛФЯ'"}
      - |
        P1
    expect:
      text:
        - "Page 08 ĞğİıŞşÇÖ"
        - "Page 09 ΓΔΘΛΞΣΦΩ"
        - "Page 10 ŁčŠřŻęőŮ"
        - "Page 11 ΓΔΘΛΞΣΦΩ"
        - "Page 12 ĞğİıŞşÇÖ"
        - "Page 13 БГДЖИЛФЯ"
        - "Page 14 אבגדהטמש"
        - "Page 15 БГДЖИЛФЯ"

  - id: pages-16-to-22
    title: Code pages 16 to 22 give the upper bytes their letters
    covers: [CS]
    source: BIXOLON SLCS 2.00, 2-1-8
    job:
      - |
        SW432
        SL284,16,C
      - {encoding: CP1251, lines: "CS0,16\nT40,24,2,1,1,0,0,N,N,'Page 16 БГДЖИЛФЯ'"}
      - {encoding: CP1255, lines: "CS0,17\nT40,56,2,1,1,0,0,N,N,'Page 17 אבגדהטמש'"}
      - {encoding: ELOT_928, lines: "CS0,18\nT40,88,2,1,1,0,0,N,N,'Page 18 ΓΔΘΛΞΣΦΩ'"}
      - {encoding: CP864, lines: "CS0,19\nT40,120,2,1,1,0,0,N,N,'Page 19 ٠١٢٣٤٥٦٧'"}
      - {encoding: CP775, lines: "CS0,20\nT40,152,2,1,1,0,0,N,N,'Page 20 ĀČĒĢĶĻŅŪ'"}
      - {encoding: CP1257, lines: "CS0,21\nT40,184,2,1,1,0,0,N,N,'Page 21 ĀČĒĢĶĻŅŪ'"}
      - {encoding: CP858, lines: "CS0,22\nT40,216,2,1,1,0,0,N,N,'Page 22 €ØÁÀÊÓþÚ'"}
      - |
        P1
    expect:
      text:
        - "Page 16 БГДЖИЛФЯ"
        - "Page 17 אבגדהטמש"
        - "Page 18 ΓΔΘΛΞΣΦΩ"
        - "Page 19 ٠١٢٣٤٥٦٧"
        - "Page 20 ĀČĒĢĶĻŅŪ"
        - "Page 21 ĀČĒĢĶĻŅŪ"
        - "Page 22 €ØÁÀÊÓþÚ"

  - id: set-and-page-agree
    title: A letter is the same whether a national set or a code page gives it
    covers: [CS]
    source: BIXOLON SLCS 2.00, 2-1-8
    job: |
      SW432
      SL110,16,C
      CS2,0
      T40,30,3,1,1,0,0,N,N,'Gr|~e aus K|ln'
      P1
    same-as:
      - {encoding: CP1252, lines: "SW432\nSL110,16,C\nCS0,6\nT40,30,3,1,1,0,0,N,N,'Größe aus Köln'\nP1"}

  - id: bad-page
    title: What a code page beyond 22 does
    covers: [CS]
    tags: [limits]
    source: BIXOLON SLCS 2.00, 2-1-8
    job: |
      SW432
      SL110,16,C
      CS0,23
      T40,30,2,1,1,0,0,N,N,'Page 23'
      P1
