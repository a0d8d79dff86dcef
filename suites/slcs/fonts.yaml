# A downloaded font is named by one letter, so no name is safe from one of the owner's. These cases run only where
# deleting is allowed.
format: 1
suite: slcs/fonts
language: slcs
cases:
  - id: glyphs
    title: Downloaded glyphs print dot for dot, each in its own width, with every style of T
    covers: [DT, T]
    source: BIXOLON SLCS 2.00, 2-1-1 and 2-7-1
    job:
      # DT: 3 glyphs of 16 rows in font A. "F" is 12 dots wide, "J" 8 and "Z" 16.
      - &font
        hex: >
          4454 03 10 274127
          46 0c ffe0 ffe0 ffe0 e000 e000 e000 ff00 ff00 ff00 e000 e000 e000 e000 e000 e000 0000
          4a 08 0e 0e 0e 0e 0e 0e 0e 0e 0e 0e ce ce fe 7c 00 00
          5a 10 fffc fffc fffc 0078 00f0 01e0 03c0 0780 0f00 1e00 3c00 7800 fffc fffc fffc 0000
      - |
        SW360
        SL230,16,C
        T44,30,A,1,1,0,0,N,N,'FJZ'
        T120,30,A,1,1,+5,0,N,N,'FJZ'
        T220,30,A,1,1,0,0,R,N,'FJZ'
        T44,66,A,3,2,0,0,N,N,'FJZ'
        T220,66,A,2,2,0,0,N,N,R,'FJZ'
        T90,116,A,2,2,0,1,N,N,'FJ'
        T220,160,A,2,2,0,2,N,N,'FJ'
        P1
    finally: |
      DD'A'

  - id: most-glyphs
    title: A font may have 255 glyphs
    covers: [DT]
    source: BIXOLON SLCS 2.00, 2-7-1
    job:
      # Font Z has the codes 1 to 255, each 8 by 2 dots, with its own code in both rows.
      - hex: >
          4454 ff 02 275a27 01080101 02080202 03080303 04080404 05080505 06080606 07080707 08080808 09080909
          0a080a0a 0b080b0b 0c080c0c 0d080d0d 0e080e0e 0f080f0f 10081010 11081111 12081212 13081313 14081414
          15081515 16081616 17081717 18081818 19081919 1a081a1a 1b081b1b 1c081c1c 1d081d1d 1e081e1e 1f081f1f
          20082020 21082121 22082222 23082323 24082424 25082525 26082626 27082727 28082828 29082929 2a082a2a
          2b082b2b 2c082c2c 2d082d2d 2e082e2e 2f082f2f 30083030 31083131 32083232 33083333 34083434 35083535
          36083636 37083737 38083838 39083939 3a083a3a 3b083b3b 3c083c3c 3d083d3d 3e083e3e 3f083f3f 40084040
          41084141 42084242 43084343 44084444 45084545 46084646 47084747 48084848 49084949 4a084a4a 4b084b4b
          4c084c4c 4d084d4d 4e084e4e 4f084f4f 50085050 51085151 52085252 53085353 54085454 55085555 56085656
          57085757 58085858 59085959 5a085a5a 5b085b5b 5c085c5c 5d085d5d 5e085e5e 5f085f5f 60086060 61086161
          62086262 63086363 64086464 65086565 66086666 67086767 68086868 69086969 6a086a6a 6b086b6b 6c086c6c
          6d086d6d 6e086e6e 6f086f6f 70087070 71087171 72087272 73087373 74087474 75087575 76087676 77087777
          78087878 79087979 7a087a7a 7b087b7b 7c087c7c 7d087d7d 7e087e7e 7f087f7f 80088080 81088181 82088282
          83088383 84088484 85088585 86088686 87088787 88088888 89088989 8a088a8a 8b088b8b 8c088c8c 8d088d8d
          8e088e8e 8f088f8f 90089090 91089191 92089292 93089393 94089494 95089595 96089696 97089797 98089898
          99089999 9a089a9a 9b089b9b 9c089c9c 9d089d9d 9e089e9e 9f089f9f a008a0a0 a108a1a1 a208a2a2 a308a3a3
          a408a4a4 a508a5a5 a608a6a6 a708a7a7 a808a8a8 a908a9a9 aa08aaaa ab08abab ac08acac ad08adad ae08aeae
          af08afaf b008b0b0 b108b1b1 b208b2b2 b308b3b3 b408b4b4 b508b5b5 b608b6b6 b708b7b7 b808b8b8 b908b9b9
          ba08baba bb08bbbb bc08bcbc bd08bdbd be08bebe bf08bfbf c008c0c0 c108c1c1 c208c2c2 c308c3c3 c408c4c4
          c508c5c5 c608c6c6 c708c7c7 c808c8c8 c908c9c9 ca08caca cb08cbcb cc08cccc cd08cdcd ce08cece cf08cfcf
          d008d0d0 d108d1d1 d208d2d2 d308d3d3 d408d4d4 d508d5d5 d608d6d6 d708d7d7 d808d8d8 d908d9d9 da08dada
          db08dbdb dc08dcdc dd08dddd de08dede df08dfdf e008e0e0 e108e1e1 e208e2e2 e308e3e3 e408e4e4 e508e5e5
          e608e6e6 e708e7e7 e808e8e8 e908e9e9 ea08eaea eb08ebeb ec08ecec ed08eded ee08eeee ef08efef f008f0f0
          f108f1f1 f208f2f2 f308f3f3 f408f4f4 f508f5f5 f608f6f6 f708f7f7 f808f8f8 f908f9f9 fa08fafa fb08fbfb
          fc08fcfc fd08fdfd fe08fefe ff08ffff
      - |
        SW320
        SL110,16,C
      - text: "T44,40,Z,4,4,0,0,N,N,'!Az"
      - hex: 80 aa ff 27 0d 0a
      - |
        P1
    finally: |
      DD'Z'

  - id: tallest
    title: A font may be 255 dots high
    covers: [DT]
    source: BIXOLON SLCS 2.00, 2-7-1
    job:
      - hex: >
          4454 01 ff 275a27 49 08 fffffffffffff0f0f0f0f0f0f0f0f0f0 f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0
          fffffffffffff0f0f0f0f0f0f0f0f0f0 f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0 fffffffffffff0f0f0f0f0f0f0f0f0f0
          f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0 fffffffffffff0f0f0f0f0f0f0f0f0f0 f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0
          ffffffffffff0f0f0f0f0f0f0f0f0f0f 0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f ffffffffffff0f0f0f0f0f0f0f0f0f0f
          0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f ffffffffffff0f0f0f0f0f0f0f0f0f0f 0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f
          ffffffffffff0f0f0f0f0f0f0f0f0f0f 0f0f0f0f0f0f0f0f0f0f0f0f0f0f0f
      - |
        SW240
        SL330,16,C
        T60,30,Z,4,1,+8,0,N,N,'III'
        P1
    finally: |
      DD'Z'

  - id: empty
    title: A font of no glyphs and no height takes no bytes of what follows
    covers: [DT]
    source: BIXOLON SLCS 2.00, 2-7-1
    job:
      - hex: 4454 00 00 275a27
      - |
        SW320
        SL110,16,C
        BD44,30,276,76,B,4
        T60,40,2,1,1,0,0,N,N,'After DT'
        P1
    finally: |
      DD'Z'

  - id: survives
    title: A downloaded font outlasts a power cycle
    covers: [DT]
    source: BIXOLON SLCS 2.00, 2-7
    steps:
      - job:
          - *font
      - operator: power-cycle
      - job: |
          SW320
          SL120,16,C
          T44,40,2,1,1,0,0,N,N,'Font'
          T150,36,A,2,2,0,0,N,N,'FJZ'
          P1
    finally: |
      DD'A'

  - id: deleted
    title: A deleted font no longer prints
    covers: [DD]
    source: BIXOLON SLCS 2.00, 2-7-2
    matrix: {which: ["'A'", "*"]}
    steps:
      - job:
          - *font
      - job: |
          SW320
          SL120,16,C
          T44,40,2,1,1,0,0,N,N,'Font'
          T150,36,A,2,2,0,0,N,N,'FJZ'
          P1
        differs-from: |
          DD${which}
          SW320
          SL120,16,C
          T44,40,2,1,1,0,0,N,N,'Font'
          T150,36,A,2,2,0,0,N,N,'FJZ'
          P1
    finally: |
      DD'A'

  - id: list
    title: The printer lists its fonts
    covers: [DI]
    source: BIXOLON SLCS 2.00, 2-7-3
    job:
      - *font
      - |
        SW432
        SL280,16,C
        DI
    finally: |
      DD'A'
