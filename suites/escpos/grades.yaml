# The grades are indicative, and the capture's blur lowers them, so the modules are large. C is what most users of
# barcodes ask of their suppliers.
format: 1
suite: escpos/grades
language: escpos
cases:
  - id: linear
    title: EAN-13 and Code 39 reach grade C
    covers: ["GS k"]
    source: Epson ESC/POS Command Reference, GS k; ISO/IEC 15416
    job: |
      ESC J 30 ESC a 1  GS w 3  GS h 60
      GS k 2 "400638133393" NUL  ESC J 60
      GS k 4 "AB12" NUL  ESC J 60
    expect:
      barcodes: ["4006381333931", "AB12"]
      grade: C

  - id: two-dimensional
    title: QR Code and PDF417 reach grade C
    covers: ["GS ( k 181", "GS ( k 081"]
    source: Epson ESC/POS Command Reference, GS ( k 181, GS ( k 081; ISO/IEC 15415
    requires: {family: epson}
    job: |
      ESC J 30 ESC a 1  GS ( k p16[49 67 5]  GS ( k p16[49 69 49]
      GS ( k p16[49 80 48 "Grade 15415"]  GS ( k p16[49 81 48]  ESC J 60
      GS ( k p16[48 65 3]  GS ( k p16[48 66 6]  GS ( k p16[48 67 3]  GS ( k p16[48 68 3]
      GS ( k p16[48 69 48 50]  GS ( k p16[48 80 48 "Grade 15415"]  GS ( k p16[48 81 48]  ESC J 60
    expect:
      barcodes: ["Grade 15415", "Grade 15415"]
      grade: C
