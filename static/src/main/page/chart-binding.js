// The script half of loopwright.web.plot.Chart: it turns that class's calls into Chart.js options.
// Ranges, thinning and the spelling of numbers are decided in Java.
class ChartBinding {
  constructor(canvas, spell, backdrop, zoomed, resized) {
    this.canvas = canvas;
    this.spell = spell;
    this.zoomed = zoomed;
    // The theme, as last read.
    this.themeKey = '';
    this.style = null;
    this.colours = {};
    this.scale = 1;
    this.fontSize = 0;
    this.font = null;
    // The sketch, as told since begin().
    this.legend = false;
    this.zoomsByDrag = false;
    this.readsOut = true;
    this.axes = [];
    this.lines = [];
    this.labels = [];
    this.ink = null;
    // What the chart last laid out.
    this.frame = null;
    this.styles = [];
    this.readTheme();
    this.chart = new Chart(canvas, {
      type: 'line',
      data: {datasets: []},
      options: this.options(),
      plugins: [{
        id: 'loopwright',
        beforeDraw: () => this.within(this.chart?.chartArea, backdrop),
        afterDatasetsDraw: () => {
          const taken = [];
          this.labels.forEach(label => this.write(label, taken));
        },
        resize: () => this.chart && queueMicrotask(resized),
      }],
    });
  }

  // The axes have fixed sizes, so that the panes do not jump when a tick's text grows.
  get axisWidth() { return 4.9 * this.fontSize; }
  get axisHeight() { return 3.3 * this.fontSize; }
  get width() { return this.chart.width - this.axisWidth - 14; }
  get height() { return this.chart.height - this.axisHeight - 8; }

  // Reading styles is slow, so they are read again only when the page may look different.
  readTheme() {
    const root = document.documentElement;
    const key = [ChartBinding.dark.matches, root.className, root.dataset['theme'], this.canvas.isConnected].join();
    if (key === this.themeKey) return;
    this.themeKey = key;
    this.style = getComputedStyle(this.canvas.isConnected ? this.canvas : root);
    this.colours = {};
    this.scale = parseFloat(this.style.getPropertyValue('--plot-scale')) || 1;
    this.fontSize = 12 * this.scale;
    this.font = {size: this.fontSize, family: this.style.fontFamily};
  }

  colour(colour, opacity) {
    const hex = colour.startsWith('--') ? this.colours[colour] ??= this.style.getPropertyValue(colour).trim() : colour;
    return opacity < 1 ? hex + Math.round(255 * opacity).toString(16).padStart(2, '0') : hex;
  }

  begin(legend, zoomsByDrag, readsOut) {
    this.readTheme();
    Object.assign(this, {legend: !!legend, zoomsByDrag: !!zoomsByDrag, readsOut: !!readsOut});
    Object.assign(this, {axes: [], lines: [], labels: []});
  }

  axis(title, logarithmic, min, max, weight, step) {
    this.axes.push({title, logarithmic, min, max, weight, step});
  }

  pen(colour, dash, width, opacity) {
    this.ink = {
      colour: this.colour(colour, opacity),
      dash: dash ? dash.split(' ').map(length => length * this.scale) : [],
      width: width * this.scale,
    };
  }

  series(pane, label, shape, points) {
    const data = [];
    for (let i = 0; i < points.length; i += 2) data.push({x: points[i], y: points[i + 1]});
    const {colour, dash, width} = this.ink;
    // Chart.js takes unparsed points for sorted ones, and would cut a curve off where it turns back.
    const parsing = data.some(({x}, i) => i && !(x >= data[i - 1].x)) && {xAxisKey: 'x', yAxisKey: 'y'};
    this.lines.push({
      label, data, parsing, yAxisID: this.id(pane + 1), order: -this.lines.length, clip: 0,
      borderColor: colour, backgroundColor: colour, borderDash: dash, borderJoinStyle: 'round',
      borderWidth: shape === 'LINE' ? width : 0, showLine: shape !== 'DOTS',
      pointRadius: shape === 'DOTS' ? width : 0, fill: shape === 'AREA' && 'shape',
      pointStyle: shape === 'LINE' ? 'line' : shape === 'DOTS' ? 'circle' : 'rect',
    });
  }

  label(pane, x, y, text, leftward) {
    this.labels.push({pane, x, y, text, leftward, colour: this.ink.colour});
  }

  show() {
    const {chart} = this;
    const frame = JSON.stringify([this.axes, this.legend, this.zoomsByDrag, this.themeKey, chart.width, chart.height]);
    const styles = this.lines.map(({data, ...style}) => JSON.stringify(style));
    if (frame === this.frame && styles.join() === this.styles.join()) {
      this.lines.forEach((line, index) => this.move(index, line.data));
      chart.draw();
      return;
    }
    if (frame !== this.frame) chart.options = this.options();
    // Chart.js keeps a dataset's elements, and their looks, while it stays the same object.
    const old = chart.data.datasets;
    chart.data.datasets = this.lines.map((line, i) => styles[i] === this.styles[i] ? Object.assign(old[i], line) : line);
    Object.assign(this, {frame, styles});
    chart.update('none');
  }

  // While only points move, as in a drag, the layout of the axes stands, and is the dear part.
  move(index, data) {
    const dataset = this.chart.data.datasets[index];
    const old = dataset.data;
    if (old.length === data.length && data.every(({x, y}, i) => x === old[i].x && y === old[i].y)) return;
    dataset.data = data;
    const {controller} = this.chart.getDatasetMeta(index);
    controller.buildOrUpdateElements();
    controller.update('none');
  }

  id(axis) { return axis ? 'y' + axis : 'x'; }
  pixel(axis, value) { return this.chart.scales[this.id(axis)].getPixelForValue(value); }
  value(axis, pixel) { return this.chart.scales[this.id(axis)].getValueForPixel(pixel); }
  from(axis) { return this.chart.scales[this.id(axis)].min; }
  to(axis) { return this.chart.scales[this.id(axis)].max; }
  destroy() { this.chart.destroy(); }

  options() {
    const scales = {};
    this.axes.forEach((axis, i) => {
      // Stacked scales are laid out from the bottom up, with an empty one between two panes.
      if (i > 1) scales['gap' + i] = {axis: 'y', type: 'category', labels: [], stack: 'panes', stackWeight: 0.1,
        weight: 1 - 2 * i, grid: {display: false}, border: {display: false}};
      scales[this.id(i)] = this.scaleOptions(axis, i);
    });
    const changed = () => { this.frame = null; this.zoomed(); };
    const mode = this.axes.length > 2 ? 'x' : 'xy';
    const named = (label, index) => label && this.lines.findIndex(line => line.label === label) === index;
    return {
      scales, animation: false, parsing: false, maintainAspectRatio: false, color: this.colour('--ink', 1),
      layout: {autoPadding: false, padding: {top: 8, right: 14}},
      interaction: {mode: 'nearest', intersect: false}, hover: {mode: null},
      events: ['mousemove', 'mouseout', 'click'],
      plugins: {
        legend: {display: !!this.legend, align: 'end', onClick: null, reverse: true,
          labels: {font: this.font, usePointStyle: true, pointStyleWidth: 18, boxHeight: 6,
            // Chart.js gives a key the looks of a point, which has no dashes.
            generateLabels: chart => Chart.defaults.plugins.legend.labels.generateLabels(chart)
              .map(item => ({...item, lineDash: chart.data.datasets[item.datasetIndex].borderDash})),
            filter: item => named(item.text, item.datasetIndex)}},
        tooltip: {enabled: this.readsOut, animation: false, displayColors: false,
          filter: (item, i) => i === 0 && item.dataset.label,
          callbacks: {title: () => '',
            label: item => `${item.dataset.label}: ${this.spell(item.raw.y, 4)} at ${this.spell(item.raw.x, 4)}`}},
        zoom: {
          pan: {enabled: true, mode, modifierKey: 'shift', onPanStart: ({event}) => event.pointerType === 'mouse',
            onPanComplete: changed},
          zoom: {mode, onZoom: changed, pinch: {enabled: true}, wheel: {enabled: true, modifierKey: 'ctrl'},
            drag: {enabled: !!this.zoomsByDrag, threshold: 12, backgroundColor: this.colour('--accent', 0.15)}},
        },
      },
    };
  }

  scaleOptions({title, logarithmic, min, max, weight, step}, index) {
    const color = this.colour('--muted', 1);
    const share = weight / this.axes.slice(1).reduce((sum, axis) => sum + axis.weight, 0);
    const room = index ? share * this.height / 1.9 : this.width / 4.5;
    const most = Math.max(5, Math.min(11, Math.floor(room / this.fontSize) + 1));
    return {
      type: logarithmic ? 'logarithmic' : 'linear', axis: index ? 'y' : 'x', min, max,
      ...index && {stack: 'panes', stackWeight: weight, weight: -2 * index},
      title: {display: true, color, padding: 0, ...this.fitted(title, index ? share * this.height : this.chart.width)},
      grid: {color: this.colour('--grid', 1), tickLength: 4}, border: {color: this.colour('--line', 1)},
      ticks: {color, font: this.font, maxRotation: 0, autoSkip: false, includeBounds: false, maxTicksLimit: most,
        callback: value => this.spell(Math.abs(value) < 1e-9 * (max - min) && !logarithmic ? 0 : value, 7)},
      afterBuildTicks: scale => { scale.ticks = ChartBinding.ticks(scale, logarithmic, step, most); },
      afterFit: scale => index ? scale.width = this.axisWidth : scale.height = this.axisHeight,
    };
  }

  // A title that is longer than its pane goes on two smaller lines.
  fitted(text, length) {
    if (this.widthOf(text) <= length) return {text, font: this.font};
    const before = text.lastIndexOf(' ', 0.7 * text.length);
    const cut = before > 0 ? before : text.indexOf(' ');
    const lines = cut > 0 ? [text.slice(0, cut), text.slice(cut + 1)] : [text];
    return {text: lines, font: {...this.font, size: 0.85 * this.fontSize, lineHeight: 1}};
  }

  widthOf(text) {
    const {ctx} = this.chart;
    ctx.save();
    ctx.font = `${this.fontSize}px ${this.font.family}`;
    const {width} = ctx.measureText(text);
    ctx.restore();
    return width;
  }

  // Chart.js counts a stepSize from the axis's end if it nearly divides the range, and can leave a
  // small pane with one tick, which gives no scale.
  static ticks({min, max, ticks}, logarithmic, step, most) {
    if (logarithmic && Math.log10(max / min) >= 0.8) return ChartBinding.decadeTicks(min, max, most);
    const multiples = size => Array.from({length: Math.floor(max / size) - Math.ceil(min / size) + 1},
      (none, i) => ({value: (Math.ceil(min / size) + i) * size}));
    const range = max - min;
    if (step && range / step < most + 1 && range / step > 1.5) return multiples(step);
    if (!(range > 0) || (!logarithmic && ticks.length > 1)) return ticks;
    const decade = 10 ** Math.floor(Math.log10(range));
    return [5, 2, 1, 0.5, 0.2].map(leading => multiples(leading * decade)).find(some => some.length > 1) ?? ticks;
  }

  // Decades, with 2 and 5 between them while there is room.
  static decadeTicks(min, max, most) {
    const decades = Math.log10(max / min);
    const values = [];
    for (let power = Math.floor(Math.log10(min)); power <= Math.log10(max) + 1e-9; power += Math.ceil(decades / most)) {
      for (const leading of 3 * decades < most ? [1, 2, 5] : [1]) values.push(Number(leading + 'e' + power));
    }
    return values.filter(value => value >= min * 0.999 && value <= max * 1.001).map(value => ({value}));
  }

  within(area, paint) {
    if (!area || !this.axes.length) return;
    const context = this.chart.ctx;
    context.save();
    context.beginPath();
    context.rect(area.left, area.top, area.width, area.height);
    context.clip();
    paint(context);
    context.restore();
  }

  // A label takes the first corner of its point that is inside the pane and free of other labels.
  // Failing that, it slides along the pane, and then moves further up or down.
  write({pane, x, y, text, leftward, colour}, taken) {
    const area = this.chart.chartArea;
    const {top, bottom} = this.chart.scales[this.id(pane + 1)];
    const across = this.pixel(0, x);
    const down = this.pixel(pane + 1, y);
    if (!text || !(across >= area.left - 1 && across <= area.right + 1 && down >= top - 1 && down <= bottom + 1)) return;
    this.within(area, context => {
      context.font = `${this.fontSize}px ${this.font.family}`;
      const width = Math.min(context.measureText(text).width, area.width - 6);
      const sides = [across + 6, across - 6 - width];
      if (leftward) sides.reverse();
      const slid = Math.max(area.left + 2, Math.min(area.right - 2 - width, sides[0]));
      const corners = [0, 1.3, 2.6].flatMap(lines => [sides, [slid]].flatMap(lefts =>
        [down - 6 - lines * this.fontSize, down + 4 + (1 + lines) * this.fontSize]
          .flatMap(base => lefts.map(left => ({left, base, right: left + width})))));
      const inside = corners.filter(at =>
        at.left > area.left && at.right < area.right && at.base - this.fontSize > top && at.base < bottom);
      const isFree = at => taken.every(other =>
        at.left > other.right || at.right < other.left || Math.abs(at.base - other.base) > this.fontSize);
      const place = inside.find(isFree) ?? inside[0] ?? corners[0];
      const {left, base} = place;
      taken.push(place);
      Object.assign(context, {strokeStyle: this.colour('--card', 0.85), lineWidth: 4, lineJoin: 'round', fillStyle: colour});
      context.strokeText(text, left, base, width);
      context.fillText(text, left, base, width);
    });
  }
}
ChartBinding.dark = matchMedia('(prefers-color-scheme: dark)');
