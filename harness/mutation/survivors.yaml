# Why no case catches these mutants. docs/mutation.md describes the kinds. Try a case before you add a reason.
format: 1
survivors:
  # SLCS
  - kind: halts-rig
    language: slcs
    ignored: ["^cu"]
    reason: The rig sends ^cu before each case, and takes silence for a printer that is off.

  - kind: unobservable
    language: slcs
    misread: {B2: Codablock rotation}
    reason: 0 is its only value.

  - kind: hardware
    language: slcs
    ignored: [ST]
    misread: {ST: method}
    reason: It shows only with a ribbon, or in the list of PI, which a person must read.

  - kind: hardware
    language: slcs
    ignored: [SF]
    misread: {SF: [back feed, steps]}
    reason: It moves the paper backwards before a label, and changes no dot of the label.

  - kind: hardware
    language: slcs
    ignored: [CL]
    misread: {CL: length}
    reason: It limits how far the paper is fed in a calibration, which no command starts.

  - kind: hardware
    language: slcs
    ignored: [SS, SB]
    misread: {SS: speed, SB: double buffering}
    reason: It changes how long printing takes, and no dot. That needs a real printer and a clock.

  - kind: hardware
    language: slcs
    ignored: [SP]
    misread: {SP: [baud rate, parity, data bits, stop bits]}
    reason: It shows only on a serial line, which the virtual printer lacks, or in the list of PI.

  - kind: hardware
    language: slcs
    ignored: [SA]
    misread: {SL: [gap, media type, offset], SA: offset}
    reason: It says where a label lies against the gaps or marks of its roll. That needs such media and their sensor.

  - kind: hardware
    language: slcs
    requires: {family: bixolon}
    ignored: [TA]
    misread: {TA: position}
    reason: It says where the paper stops at the tear bar, and only SATO's printers read it back.

  - kind: open
    language: slcs
    misread: {B2: Aztec channel codes}
    reason: No manual says how channel codes are written in the data, so a symbol that has one is open.

  - kind: open
    language: slcs
    misread: {B2: [Code 49 wide bar width, Codablock wide bar width]}
    reason: Code 49 and Codablock E and F are made of modules, and no manual says what a wide bar is in them.

  - kind: open
    language: slcs
    misread: {B3: RSS separator height}
    reason: The manuals give it no unit, so the symbol's size is open. Two prints differ, but either could be which.

  - kind: open
    language: slcs
    misread: {LC: colour}
    reason: No manual says how the second colour prints on paper that has only one.

  - kind: open
    language: slcs
    requires: {family: bixolon}
    misread: {"^PI": [item, counter, lifetime]}
    reason: BIXOLON's manuals give no form for the answers, so one cannot be told from another.

  - kind: unverified
    language: slcs
    misread: {V: [bold, style]}
    reason: >-
      Vector text is not read, as no manual gives its shapes or widths. Cases show that the setting acts, but only a
      person can see that its two values are swapped.

  - kind: unverified
    language: slcs
    misread: {B2: Code 49 data}
    reason: The rig has no decoder for Code 49, so other modules than the reference's are inconclusive, and not a failure.

  - kind: unverified
    language: slcs
    misread: {B2: [PDF417 compaction, Code 49 mode, Codablock security]}
    reason: It changes the codewords but not what they say. The reference does not encode it, and no reader tells it.

  - kind: unverified
    language: slcs
    misread: {B2: Codablock rows of mode A}
    reason: The reference cannot encode Codablock A, so its place is left open.

  - kind: unverified
    language: slcs
    misread: {B3: Plessey check in caption}
    reason: A caption is not read, and the reference's never has Plessey's check digits.

  # ESC/POS and CITIZEN mode
  - kind: halts-rig
    language: escpos
    requires: {family: epson}
    ignored: [GS r]
    reason: The rig sends GS r before each case, and takes silence for a printer that is off.

  - kind: halts-rig
    language: escpos
    ignored: ["GS ( E 2"]
    reason: The rig waits for the restart that ends set-up, and takes silence for a printer that has not come back.

  - kind: halts-rig
    language: [escpos, citizen]
    requires: {model: [
      yj-300t, yj-310t, yj-320t, yj-350t, yj-350t-a, yj-360t, yj-360t-a, yj-360t-johab, yj-710t, yj-750t,
      yj-300t-citizen, yj-310t-citizen, yj-320t-citizen, yj-350t-citizen, yj-350t-a-citizen, yj-360t-citizen,
      yj-360t-a-citizen, yj-710t-citizen, yj-750t-citizen
      ]}
    ignored: [ESC BEL]
    reason: The rig sends ESC BEL before each case, and takes silence for a printer that is off.

  - kind: halts-rig
    language: citizen
    requires: {model: yj-360t-citizen-drawer}
    ignored: [GS I]
    reason: Where ESC BEL opens the drawer, the rig sends GS I before each case, and needs its answer.

  - kind: unobservable
    language: escpos
    requires: {family: epson}
    ignored: [CR]
    reason: Without automatic line feed, which is off as Epson ships its printers, CR does nothing.

  - kind: unobservable
    language: escpos
    misread: {"ESC &": bytes in a column, ESC u: [pin, pin as], "GS ( E 15": item, "GS ( E 16": item}
    reason: It has only one value.

  - kind: unobservable
    language: escpos
    misread: {"GS ( A": [paper, paper as]}
    reason: Every value means the roll, on a printer that has no other paper.

  - kind: hardware
    language: [escpos, citizen]
    misread: {GS V A: [partial, partial as], GS V B: mode, ESC P: [partial, partial as]}
    reason: Only the blade shows whether a cut is full or partial. An operator is asked how many cuts there were.

  - kind: hardware
    language: [escpos, citizen]
    misread: {ESC p: [pin, pin as, on time, off time], DLE DC4 1: [pin, time], ESC BEL: [on time, off time]}
    reason: The pin and the length of a pulse need a probe on the socket. An operator is asked how many there were.

  - kind: hardware
    language: escpos
    misread: {"ESC ( A 97": pattern, DLE DC4 3: pattern}
    reason: Only an ear tells the patterns apart. An operator is asked how often the buzzer sounded.

  - kind: hardware
    language: escpos
    ignored: [ESC c 3]
    misread: {ESC c 3: sensors}
    reason: It acts only on the paper-end line of a parallel port.

  - kind: hardware
    language: escpos
    ignored: [ESC c 5]
    misread: {ESC c 5: low bit}
    reason: It shows only when somebody presses the feed button.

  - kind: hardware
    language: escpos
    ignored: ["GS ( K 48", "GS ( K 50", "GS ( K 97"]
    misread: {"GS ( K 48": [mode, mode as], "GS ( K 50": speed, "GS ( K 97": [parts, parts as]}
    reason: It changes the time and the current that printing takes, and no dot.

  - kind: hardware
    language: escpos
    requires: {model: epson-tm-t20iii}
    misread: {GS r: [status, status as]}
    reason: No source gives this model a near-end sensor, and without one only an open drawer makes the answers differ.

  - kind: open
    language: escpos
    misread: {"GS ( L 112": tone, GS 8 L 112: tone, GS D 67: tone, GS D 83: tone}
    reason: The greys of a graphic in several tones are open, and the reference draws it like one of a single tone.

  - kind: open
    language: escpos
    ignored: [GS b]
    misread: {GS b: "on"}
    reason: It changes only the outlines of enlarged glyphs, which no manual fixes.

  - kind: open
    language: escpos
    misread: {"FS ( E 61": item}
    reason: The form of the report is not confirmed, so one item's cannot be told from another's.

  - kind: open
    language: escpos
    ignored: ["GS ( E 11", "GS ( E 12", "GS ( E 13", "GS ( E 14", "GS ( E 15", "GS ( E 16"]
    misread: {"GS ( E 11": item, "GS ( E 12": item, "GS ( E 13": item, "GS ( E 14": item}
    reason: A printer need not have the interface, so any report of its settings is allowed, and so is none.

  - kind: open
    language: escpos
    requires: {family: yj}
    ignored: [ESC D]
    misread: {ESC D: stops}
    reason: The manual has ESC D, but also says that HT always moves by nine characters.

  - kind: open
    language: [escpos, citizen]
    misread: {GS T: [year, month, day, hour, minute, second]}
    reason: The manual does not say how the date and the time are written, so their digits are not read.

  - kind: unverified
    language: escpos
    ignored: [ESC c 4]
    misread: {ESC c 4: sensors}
    reason: It says whether printing stops as the roll runs low. The reference prints on either way.

  - kind: unverified
    language: escpos
    ignored: ["FS ( E 64"]
    misread: {"FS ( E 64": [occasion, enabled]}
    reason: It has a logo printed at power-on, or as the cover closes. The reference prints logos only at a cut.
