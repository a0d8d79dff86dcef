// Pictures of one sheet, side by side or over each other, under one zoom. All places are in dots of the sheet.

/** @typedef {[number, number, number, number]} Box */
/** @typedef {{label: string, url: string, area: Box}} Picture */
/** @typedef {"side" | "slider" | "blink" | "overlay"} ViewMode */

/** @type {Record<ViewMode, string>} */
const viewModeNames = { side: "Side by side", slider: "Slider", blink: "Blink", overlay: "Overlay" };
const mostPixelsPerDot = 48;
const gridFromPixelsPerDot = 8;
const blinkMilliseconds = 600;

class Viewer {
  /**
   * @param {Picture[]} pictures The first two are the ones that are laid over each other.
   * @param {ViewMode[]} modes The first is the usual one.
   */
  constructor(pictures, modes) {
    this.pictures = pictures;
    this.modes = pictures.length < 2 ? /** @type {ViewMode[]} */ (["side"]) : modes;
    this.mode = this.modes.find((mode) => mode === stateOf("view")) ?? this.modes[0];
    const left = Math.min(...pictures.map(({ area }) => area[0]));
    const top = Math.min(...pictures.map(({ area }) => area[1]));
    /** @type {Box} */
    this.area = [left, top, Math.max(...pictures.map(({ area }) => area[0] + area[2])) - left, Math.max(...pictures.map(({ area }) => area[1] + area[3])) - top];
    /** @type {{x: number, y: number, scale: number} | null} The middle, and pixels a dot. Null shows the sheet's width. */
    this.view = null;
    /** @type {Box | null} */
    this.mark = null;
    this.followsMark = false;
    this.wipe = 50;
    this.blinker = 0;
    this.panes = el("div", { class: "panes" });
    this.readout = el("span", { class: "readout aside" });
    this.slider = el("input", { type: "range", min: 0, max: 100, value: this.wipe, "aria-label": "Slider between the two pictures" });
    this.slider.addEventListener("input", () => {
      this.wipe = Number(this.slider.value);
      this.draw();
    });
    this.modeButtons = this.modes.map((mode) => button(viewModeNames[mode], () => this.choose(mode), { "data-mode": mode }));
    const tools = el("div", { class: "tools" }, ...(this.modes.length > 1 ? this.modeButtons : []),
      button("\u2212", () => this.zoom(1 / 2), { "aria-label": "Zoom out", "aria-keyshortcuts": "-" }),
      button("+", () => this.zoom(2), { "aria-label": "Zoom in", "aria-keyshortcuts": "+" }),
      button("Fit", () => this.fit(), { "aria-keyshortcuts": "0" }), this.readout);
    this.node = el("div", { class: "viewer" }, tools, this.panes, this.slider,
      aside("Drag or use the arrow keys to move. Zoom with + and \u2212, a double click, or Ctrl and the wheel."));
    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.draw()));
    observer.observe(this.node);
    whenPageIsLeft.push(() => {
      observer.disconnect();
      clearInterval(this.blinker);
    });
    this.build();
  }

  /** @param {ViewMode} mode */
  choose(mode) {
    this.mode = mode;
    keepState({ view: mode === this.modes[0] ? "" : mode });
    this.build();
  }

  fit() {
    this.view = null;
    this.followsMark = false;
    this.draw();
  }

  /** @param {Box} box */
  zoomTo(box) {
    this.mark = box;
    this.followsMark = true;
    this.draw();
  }

  /**
   * @param {number} factor
   * @param {[number, number]} fixed The point that stays where it is, in pixels from the middle of a pane.
   */
  zoom(factor, fixed = [0, 0]) {
    const { x, y, scale } = this.current();
    const [width, height] = this.paneSize();
    const whole = Math.min(width / this.area[2], height / this.area[3]);
    const next = Math.min(Math.max(scale * factor, Math.min(whole, scale)), mostPixelsPerDot);
    const slip = 1 / scale - 1 / next;
    this.look(x + fixed[0] * slip, y + fixed[1] * slip, next);
  }

  /** @param {number} across In pixels. @param {number} along */
  pan(across, along) {
    const { x, y, scale } = this.current();
    this.look(x + across / scale, y + along / scale, scale);
  }

  /** @param {number} x @param {number} y @param {number} scale */
  look(x, y, scale) {
    this.view = { x, y, scale };
    this.followsMark = false;
    this.draw();
  }

  paneSize() {
    const pane = this.panes.querySelector(".pane");
    return [pane?.clientWidth || 1, pane?.clientHeight || 1];
  }

  /** What is in view, kept within the sheet. A long receipt starts at its top, in its full width. */
  current() {
    const [width, height] = this.paneSize();
    const [left, top, across, along] = this.area;
    const context = 24;
    let view = this.view ?? { x: left, y: top, scale: along > 3 * across * height / width ? width / across : Math.min(width / across, height / along) };
    if (this.mark && this.followsMark) {
      const [x, y, w, h] = this.mark;
      view = { x: x + w / 2, y: y + h / 2, scale: Math.min(width / (w + context), height / (h + context)) };
    }
    /** @type {(at: number, start: number, size: number, seen: number) => number} */
    const within = (at, start, size, seen) => (seen >= size ? start + size / 2 : Math.min(Math.max(at, start + seen / 2), start + size - seen / 2));
    return { x: within(view.x, left, across, width / view.scale), y: within(view.y, top, along, height / view.scale), scale: view.scale };
  }

  build() {
    clearInterval(this.blinker);
    /** @param {Picture} picture */
    const layer = ({ url, area: [x, y, width, height] }) => svg("svg", { preserveAspectRatio: "none" },
      svg("image", { href: url, x, y, width, height, preserveAspectRatio: "none" }));
    /** @type {(caption: Child, layers: Element[]) => HTMLElement} */
    const figure = (caption, layers) => el("figure", {}, el("figcaption", {}, caption), this.pane(layers));
    const [first, second] = this.pictures;
    let figures = [];
    if (this.mode === "side") {
      figures = this.pictures.map((picture) => figure(picture.label, [layer(picture)]));
    } else if (this.mode === "slider") {
      figures = [figure(`${first.label} on the left, ${second.label} on the right`, [layer(first), layer(second), el("div", { class: "wiper" })])];
    } else if (this.mode === "overlay") {
      const tinted = [first, second].map((picture) => el("div", { class: "tint" }, layer(picture)));
      figures = [figure(`Black in both; red only in ${first.label}; blue only in ${second.label}`, tinted)];
    } else {
      const top = layer(second);
      const caption = el("span", {}, second.label);
      figures = [figure(caption, [layer(first), top])];
      this.blinker = setInterval(() => fill(caption, {}, [top.toggleAttribute("hidden") ? first.label : second.label]), blinkMilliseconds);
    }
    fill(this.panes, {}, figures);
    this.slider.hidden = this.mode !== "slider";
    for (const each of this.modeButtons) each.setAttribute("aria-pressed", String(each.dataset.mode === this.mode));
    this.draw();
  }

  /** @param {Element[]} layers */
  pane(layers) {
    const marks = svg("svg", { preserveAspectRatio: "none" }, svg("path", { class: "grid" }), svg("path", { class: "mark" }));
    const look = this.mode === "overlay" ? "pane overlaid" : "pane";
    const pane = el("div", { class: look, tabindex: 0, role: "img", "aria-label": "Picture of the sheet; the arrow keys move it" }, ...layers, marks);
    /** @type {(event: MouseEvent) => [number, number]} */
    const place = (event) => {
      const box = pane.getBoundingClientRect();
      return [event.clientX - box.left - box.width / 2, event.clientY - box.top - box.height / 2];
    };
    let last = [0, 0];
    pane.addEventListener("pointerdown", (event) => {
      last = place(event);
      pane.setPointerCapture(event.pointerId);
    });
    pane.addEventListener("pointermove", (event) => {
      const now = place(event);
      if (pane.hasPointerCapture(event.pointerId)) this.pan(last[0] - now[0], last[1] - now[1]);
      last = now;
      const { x, y, scale } = this.current();
      this.readout.textContent = `dot ${Math.floor(x + now[0] / scale)}, ${Math.floor(y + now[1] / scale)} \u00b7 ${this.describe()}`;
    });
    pane.addEventListener("dblclick", (event) => this.zoom(2, place(event)));
    pane.addEventListener("wheel", (event) => {
      const before = this.current();
      if (event.ctrlKey) this.zoom(Math.exp(-event.deltaY / 200), place(event));
      else this.pan(event.deltaX, event.deltaY);
      // At the end of the sheet the page scrolls on.
      if (event.ctrlKey || this.current().y !== before.y || this.current().x !== before.x) event.preventDefault();
    }, { passive: false });
    pane.addEventListener("keydown", (event) => {
      const page = 0.9 * pane.clientHeight;
      /** @type {Record<string, [number, number]>} */
      const steps = { ArrowLeft: [-40, 0], ArrowRight: [40, 0], ArrowUp: [0, -40], ArrowDown: [0, 40], PageUp: [0, -page], PageDown: [0, page], Home: [0, -1e9], End: [0, 1e9] };
      if (!(event.key in steps) || event.altKey) return;
      event.preventDefault();
      this.pan(...steps[event.key]);
    });
    return pane;
  }

  describe() {
    const { y, scale } = this.current();
    const rows = this.paneSize()[1] / scale;
    const part = rows < this.area[3] - 1 ? `, rows ${Math.round(y - rows / 2)} to ${Math.round(y + rows / 2)} of ${this.area[1] + this.area[3]}` : "";
    return `${scale.toFixed(1)} pixels a dot${part}`;
  }

  draw() {
    const leastHeight = 300;
    this.panes.style.setProperty("--height", `${Math.max(this.paneSize()[0] * this.area[3] / this.area[2], leastHeight)}px`);
    const { x, y, scale } = this.current();
    const [width, height] = this.paneSize().map((pixels) => pixels / scale);
    const [left, top] = [x - width / 2, y - height / 2];
    let grid = "";
    for (let at = Math.ceil(left); scale >= gridFromPixelsPerDot && at < left + width; ++at) grid += `M${at} ${top}v${height}`;
    for (let at = Math.ceil(top); scale >= gridFromPixelsPerDot && at < top + height; ++at) grid += `M${left} ${at}h${width}`;
    const mark = this.mark ? `M${this.mark[0] - 2} ${this.mark[1] - 2}h${this.mark[2] + 4}v${this.mark[3] + 4}h${-this.mark[2] - 4}z` : "";
    for (const pane of this.panes.querySelectorAll(".pane")) {
      pane.classList.toggle("zoomed", scale >= 2);
      const layers = pane.querySelectorAll("svg");
      for (const layer of layers) layer.setAttribute("viewBox", `${left} ${top} ${width} ${height}`);
      pane.querySelector(".grid")?.setAttribute("d", grid);
      pane.querySelector(".mark")?.setAttribute("d", mark);
      const wiper = pane.querySelector(".wiper");
      if (!(wiper instanceof HTMLElement)) continue;
      layers[1].style.clipPath = `inset(0 0 0 ${this.wipe}%)`;
      wiper.style.left = `${this.wipe}%`;
    }
    this.readout.textContent = this.describe();
  }
}
