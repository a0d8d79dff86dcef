# The picture is a flag of 44 by 32 dots, which no mirror or turn leaves the same. Images are stored under names that
# start with DP_, and deleted again.
format: 1
suite: slcs/images
language: slcs
cases:
  - id: bitmap
    title: A bitmap prints from the highest bit of each byte, at any x
    covers: [LD]
    tags: [smoke]
    source: BIXOLON SLCS 2.00, 2-6-5
    job:
      - |
        SW320
        SL130,16,C
      # LD at (101, 44), 6 bytes by 32 rows.
      - hex: 4c44 6500 2c00 0600 2000
      - &flag
        hex: >
          3fffff000000 3fffffc00000 3ffffff00000 3ffffffc0000 3fffffff0000 3ffc0fffc000 3ffc0ffff000 3ffc0ffffc00
          3ffc0fffff00 3ffc0ffffc00 3ffc0ffff000 3fffffffc000 3fffffff0000 3ffffffc0000 3ffffff00000 3fffffc00000
          3f0000000000 3f0000000000 3f0000000000 3f0000000000 3f0000000000 3f0000000000 3f00000003f0 3f00000003f0
          3f00000003f0 3f00000003f0 3f00000003f0 ffffffc003f0 ffffffc003f0 ffffffc003f0 ffffffc003f0 ffffffc003f0
      - |
        P1

  - id: bands
    title: Bitmaps follow each other directly, with positions beyond 255
    covers: [LD]
    source: BIXOLON SLCS 2.00, 2-6-5
    job:
      - |
        SW432
        SL380,16,C
      # LD at (60, 40), 6 bytes by 32 rows.
      - hex: 4c44 3c00 2800 0600 2000
      - *flag
      # LD at (60, 72), 6 bytes by 32 rows.
      - hex: 4c44 3c00 4800 0600 2000
      - *flag
      # LD at (300, 290), 6 bytes by 32 rows.
      - hex: 4c44 2c01 2201 0600 2000
      - *flag
      - |
        P1

  - id: compressed
    title: A compressed bitmap prints as the plain one
    covers: [LC]
    source: BIXOLON SLCS 2.00, 2-6-6
    job:
      - |
        SW320
        SL130,16,C
      # LC R, black, at (101, 44), 6 bytes by 32 rows.
      - hex: 4c43 52 00 6500 2c00 0600 2000
      - hex: >
          3fff0200033f ff02c000023f ff02f000023f ff02fc00023f ff0300023ffc 0fff01c00001 3ffc0fff01f0
          00013ffc0fff 01fc00013ffc 0fff0200013f fc0fff01fc00 013ffc0fff01 f000013fff03 c000013fff03
          00023fff02fc 00023fff02f0 00023fff02c0 00023f00053f 00053f00053f 00053f00053f 00053f000303
          f03f000303f0 3f000303f03f 000303f03f00 0303f0ff03c0 03f0ff03c003 f0ff03c003f0 ff03c003f0ff 03c003f0
      - |
        P1
    same-as:
      - |
        SW320
        SL130,16,C
      # LD at (101, 44), 6 bytes by 32 rows.
      - hex: 4c44 6500 2c00 0600 2000
      - *flag
      - |
        P1

  - id: long-runs-and-colour
    title: Runs of 255 bytes go on over the ends of rows, and the second colour stays in its box
    covers: [LC]
    source: BIXOLON SLCS 2.00, 2-6-6
    job:
      - |
        SW320
        SL180,16,C
      # At (48, 30), 17 bytes by 45 rows: a black, a white and a black run of 15 rows each.
      - hex: 4c43 52 00 3000 1e00 1100 2d00 ffff 00ff ffff
      # In the second colour at (48, 100), 4 bytes by 20 rows.
      - hex: 4c43 52 01 3000 6400 0400 1400 ff50
      - |
        P1

  - id: bmp
    title: A BMP file prints as it looks
    covers: [BMP]
    source: BIXOLON SLCS 2.00, 2-6-7
    job:
      - |
        SW320
        SL130,16,C
        BMP101,44
      - file: ../../fixtures/images/flag.bmp
      - |
        P1
    same-as:
      - |
        SW320
        SL130,16,C
      # LD at (101, 44), 6 bytes by 32 rows.
      - hex: 4c44 6500 2c00 0600 2000
      - *flag
      - |
        P1

  - id: stored
    title: A stored image prints the same by its name and by a variable
    covers: [IS, IR]
    source: BIXOLON SLCS 2.00, 2-6-1 and 2-6-2
    job:
      - text: "IS368,'DP_FLAG'"
      - file: ../../fixtures/images/flag.pcx
      - |
        SW320
        SL130,16,C
        T44,44,2,1,1,0,0,N,N,'Flag'
        IR150,40,'DP_FLAG'
        P1
    same-as: |
      TS'DP_IMAGE'
      SV00,7,N,'Image'
      T44,44,2,1,1,0,0,N,N,'Flag'
      IR150,40,V00
      TE
      SW320
      SL130,16,C
      TR'DP_IMAGE'
      ?
      DP_FLAG
      P1
    finally: |
      ID'DP_FLAG'
      TD'DP_IMAGE'

  - id: survives
    title: A stored image outlasts a power cycle
    covers: [IS]
    source: BIXOLON SLCS 2.00, 2-6
    steps:
      - job:
          - text: "IS368,'DP_FLAG'"
          - file: ../../fixtures/images/flag.pcx
      - operator: power-cycle
      - job: |
          SW320
          SL130,16,C
          T44,44,2,1,1,0,0,N,N,'Flag'
          IR150,40,'DP_FLAG'
          P1
        differs-from: |
          SW320
          SL130,16,C
          T44,44,2,1,1,0,0,N,N,'Flag'
          P1
    finally: |
      ID'DP_FLAG'

  - id: deleted
    title: A deleted image no longer prints
    covers: [ID]
    source: BIXOLON SLCS 2.00, 2-6-3
    matrix: {which: ["'DP_FLAG'", "*"]}
    steps:
      - job:
          - text: "IS368,'DP_FLAG'"
          - file: ../../fixtures/images/flag.pcx
      - job: |
          SW320
          SL130,16,C
          T44,44,2,1,1,0,0,N,N,'Flag'
          IR150,40,'DP_FLAG'
          P1
        differs-from: |
          ID${which}
          SW320
          SL130,16,C
          T44,44,2,1,1,0,0,N,N,'Flag'
          IR150,40,'DP_FLAG'
          P1
    finally: |
      ID'DP_FLAG'

  - id: list
    title: The printer lists its images
    covers: [II]
    source: BIXOLON SLCS 2.00, 2-6-4
    job:
      - text: "IS368,'DP_FLAG'"
      - file: ../../fixtures/images/flag.pcx
      - |
        SW432
        SL200,16,C
        II
    finally: |
      ID'DP_FLAG'
