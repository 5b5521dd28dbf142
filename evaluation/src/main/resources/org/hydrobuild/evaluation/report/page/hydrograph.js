"use strict";
// Observed and predicted values through time, with rain hanging from the top. Every step is in the page; where steps
// share a pixel their least and greatest are drawn, so that no peak is lost at any zoom.

const RAIN_SHARE = 0.28;
const BAND = "#d55e0040";

function hydrograph(holder, spec, small) {
  const observed = unpack(spec.observed.values);
  const step = spec.times.length > 1 ? spec.times[1] - spec.times[0] : DAY;
  const times = observed.map((_, i) => spec.times[i] ?? spec.times[0] + i * step);
  const predictions = spec.predictions.map((line) => unpack(line.values));
  const bands = spec.shades.map((shade) => [unpack(shade.lower), unpack(shade.upper)]);
  const rain = spec.rain ? [unpack(spec.rain.values)] : [];
  const lead = spec.oneAtATime ? predictions.length - 1 : 0;
  const view = { lead, log: false, from: times[0], to: times.at(-1), width: 0 };
  let chart;

  function draw() {
    const shown = (all) => (spec.oneAtATime ? [all[view.lead]] : all);
    const flows = [observed, ...shown(predictions)].map((values) => (view.log ? positive(values) : values));
    const band = bands[view.lead] ?? [];
    const moment = (time) => isoTime(time).slice(0, step < DAY || time % DAY ? 16 : 10);
    const narrow = view.width < 700;
    chart?.destroy();
    chart = new uPlot(
      {
        width: view.width,
        height: small ? 240 : narrow ? 300 : 400,
        padding: [small ? 8 : 20, spec.rain ? 0 : 20, 0, 0],
        legend: legend(),
        cursor: { y: false, drag: { x: !small, y: false }, bind: { dblclick: () => () => zoom(-Infinity, Infinity) } },
        scales: {
          x: { time: false, min: view.from, max: view.to },
          y: view.log ? { distr: 3, range: logRange } : { range: flowRange },
          rain: { dir: -1, range: (_, least, greatest) => [0, (greatest || 1) / RAIN_SHARE] },
        },
        axes: [
          timeAxis(step),
          uprightAxis(spec.label, view.log && LOG_TICKS),
          ...rain.map(() => rainAxis(spec.rain.label)),
        ],
        series: [
          { label: " ", value: (_, time) => (time === null ? "" : moment(time)) },
          ...[spec.observed, ...shown(spec.predictions)].map((line) => ({ ...seriesOf(line, small), paths: envelope })),
          ...rain.map(() => ({ ...seriesOf(spec.rain), label: "Precipitation", scale: "rain", ...hangingBars() })),
          ...bandSeries(band, spec.shades[view.lead]?.label),
        ],
        hooks: { drawClear: [periods], drawAxes: [(chart) => shade(chart, band), levels], draw: [flags], setScale: [remember] },
      },
      [times, ...flows, ...rain, ...band.map((values) => (view.log ? positive(values) : values))],
      holder,
    );
  }

  function flowRange(_, least, greatest) {
    if (least === null) return [0, 1];
    // A warning level a little above the values is drawn too, to show how near they came.
    const near = spec.levels.map((level) => level.at).filter((at) => at < greatest + (greatest - least) / 2);
    const top = Math.max(greatest, ...near);
    const bottom = spec.allowsLog ? Math.min(0, least) : least;
    const height = top - bottom || 1;
    return [bottom - 0.05 * height, top + height * (spec.rain ? 0.45 : 0.08)];
  }

  function logRange(_, least, greatest) {
    if (!(least > 0 && greatest >= least)) return [0.1, 1];
    const bottom = Math.max(least, greatest / 1e5) / 1.3;
    return [bottom, greatest * (greatest / bottom) ** (spec.rain ? 0.45 : 0.08)];
  }

  function periods(chart) {
    if (small) return;
    const { ctx, bbox } = chart;
    const inside = (time) => Math.min(Math.max(chart.valToPos(time, "x", true), bbox.left), bbox.left + bbox.width);
    ctx.save();
    ctx.font = `600 ${11 * devicePixelRatio}px Inter, system-ui, sans-serif`;
    ctx.textAlign = "left";
    ctx.textBaseline = "bottom";
    for (const period of spec.periods) {
      const [left, right] = [inside(period.from), inside(period.to)];
      ctx.fillStyle = { train: "#eceff2", validation: "#faf5e6", test: "#fff" }[period.label];
      ctx.fillRect(left, 0, right - left, bbox.top + bbox.height);
      const label = [period.label, period.label.slice(0, 3)].find(
        (text) => ctx.measureText(text).width + 8 < right - left,
      );
      ctx.fillStyle = SOFT;
      if (label) ctx.fillText(label, left + 3 * devicePixelRatio, bbox.top - 3 * devicePixelRatio);
    }
    ctx.restore();
  }

  function levels(chart) {
    onPlot(chart, (ctx, box, px) => {
      const across = (mark, colour, dash, atRight) => {
        const y = chart.valToPos(mark.at, "y", true);
        rule(ctx, [box.left, y], [box.left + box.width, y], colour, dash);
        ctx.textAlign = atRight ? "right" : "left";
        ctx.fillStyle = colour;
        ctx.fillText(mark.label, box.left + (atRight ? box.width - 4 * px : 4 * px), y - 2 * px);
      };
      spec.levels.forEach((level) => across(level, "#8a3f76", [6, 3], false));
      const highest = spec.trainingHighest;
      const underRain = (at) => spec.rain && chart.valToPos(at, "y", true) < box.top + box.height * RAIN_SHARE;
      if (highest && !underRain(highest.at)) across(highest, SOFT, [1, 3], true);
    });
  }

  function flags(chart) {
    onPlot(chart, (ctx, box, px) => {
      ctx.fillStyle = "#e69f00";
      for (const run of spec.flagged[view.lead] ?? []) {
        const left = chart.valToPos(times[run.from] - step / 2, "x", true);
        const right = chart.valToPos(times[run.to - 1] + step / 2, "x", true);
        ctx.fillRect(left, box.top + box.height - 5 * px, Math.max(px, right - left), 5 * px);
      }
    });
  }

  function remember(chart, scale) {
    if (scale !== "x") return;
    [view.from, view.to] = [chart.scales.x.min, chart.scales.x.max];
    const output = holder.querySelector("output");
    if (output) output.value = [view.from, view.to].map((time) => isoTime(time).slice(0, 10)).join(" to ");
  }

  function zoom(from, to) {
    const length = Math.min(Math.max(to - from, 4 * step), times.at(-1) - times[0]);
    view.from = Math.min(Math.max(from, times[0]), times.at(-1) - length);
    view.to = view.from + length;
    chart?.setScale("x", { min: view.from, max: view.to });
  }

  function redrawWith(change) {
    Object.assign(view, change);
    draw();
  }

  if (!small) holder.append(controls(spec, view, zoom, redrawWith));
  holder.addEventListener("zoom", (event) => zoom(...event.detail));
  return (width) => redrawWith({ width });
}

// The band's edges are series without a line, so that the scale makes room for them. One legend entry reads both.
function bandSeries(band, label) {
  const edge = { paths: () => null, points: { show: false }, stroke: BAND };
  const value = (chart, _, series, i) =>
    i === null || band[0][i] === null ? "" : band.map((values) => figure(values[i], 4)).join(" to ");
  return band.map((_, upper) => (upper ? { ...edge, label, value, class: "band" } : { ...edge, class: "edge" }));
}

// Fills between the lowest and the highest edge within each column of pixels, and leaves gaps open.
function shade(chart, [lower, upper]) {
  if (!lower || !chart.series.at(-1).show) return;
  const [first, last] = chart.series[0].idxs;
  const x = (i) => Math.round(chart.valToPos(chart.data[0][i], "x", true));
  const y = (value) => chart.valToPos(Math.max(value, chart.scales.y.min), "y", true);
  const runs = [];
  for (let i = Math.max(0, first - 1), before = null; i <= Math.min(last + 1, lower.length - 1); before = lower[i++]) {
    if (lower[i] === null) continue;
    if (before === null) runs.push([]);
    const run = runs.at(-1);
    if (run.at(-1)?.x !== x(i)) run.push({ x: x(i), low: Infinity, high: -Infinity });
    run.at(-1).low = Math.min(run.at(-1).low, lower[i]);
    run.at(-1).high = Math.max(run.at(-1).high, upper[i]);
  }
  onPlot(chart, (ctx) => {
    ctx.fillStyle = BAND;
    for (const run of runs) {
      ctx.beginPath();
      run.forEach((column) => ctx.lineTo(column.x, y(column.high)));
      run.reverse().forEach((column) => ctx.lineTo(column.x, y(column.low)));
      ctx.fill();
    }
  });
}

function rainAxis(label) {
  const filter = (chart, splits) =>
    splits.map((split) => (split <= chart.scales.rain.max * (RAIN_SHARE + 0.06) ? split : null));
  return uprightAxis(label, {
    scale: "rain",
    side: 1,
    stroke: "#0072b2",
    grid: { show: false },
    ticks: { show: false },
    space: 22,
    filter,
  });
}

// A line through the first, least, greatest and last value of each column of pixels. uPlot's own line is clipped away
// in any column that has a gap, and gauges tend to fail in floods.
function envelope(chart, index, first, last) {
  const [times, values] = [chart.data[0], chart.data[index]];
  const x = (i) => Math.round(chart.valToPos(times[i], "x", true));
  const stroke = new Path2D();
  for (let start = first, end = first; start <= last; start = end) {
    const column = x(start);
    const known = [];
    for (; end <= last && x(end) === column; end++) {
      if (values[end] !== null) known.push(values[end]);
    }
    if (known.length === 0) continue;
    const corners = [
      known[0],
      known.reduce((a, b) => Math.min(a, b)),
      known.reduce((a, b) => Math.max(a, b)),
      known.at(-1),
    ];
    const heights = corners.map((value) => chart.valToPos(value, "y", true));
    // After a gap the line starts with a dash one pixel long, so that a lone value shows.
    if (start === first || values[start - 1] === null || values[start] === null) stroke.moveTo(column - 1, heights[0]);
    heights.forEach((y) => stroke.lineTo(column, y));
  }
  return { stroke, fill: null };
}

// One bar for each step, or for each column of pixels the greatest of its steps.
function hangingBars() {
  const paths = (chart, index, first, last) => {
    const x = (i) => chart.valToPos(chart.data[0][i], "x", true);
    const width = Math.max(1, Math.floor((0.8 * (x(last) - x(first))) / (last - first || 1)));
    const columns = new Map();
    for (let i = first; i <= last; i++) {
      const depth = chart.data[index][i];
      if (depth > 0) {
        const left = Math.round(x(i) - width / 2);
        columns.set(left, Math.max(depth, columns.get(left) ?? 0));
      }
    }
    const fill = new Path2D();
    columns.forEach((depth, left) =>
      fill.rect(left, chart.bbox.top, width, chart.valToPos(depth, "rain", true) - chart.bbox.top),
    );
    return { fill, stroke: null };
  };
  return { paths, fill: STYLES.rain.stroke, points: { show: false } };
}

// Buttons do all that dragging does, for touch screens and keyboards.
function controls(spec, view, zoom, redrawWith) {
  const bar = Object.assign(document.createElement("div"), { className: "controls" });
  const add = (tag, properties) => bar.appendChild(Object.assign(document.createElement(tag), properties));
  const button = (textContent, title, onclick) => add("button", { textContent, title, ariaLabel: title, onclick });
  const move = (start, end) => () => {
    const length = view.to - view.from;
    zoom(view.from + start * length, view.from + end * length);
  };
  button("all", "Show all", () => zoom(-Infinity, Infinity));
  spec.periods.forEach((period) =>
    button(period.label, `Show the ${period.label} period`, () => zoom(period.from, period.to)),
  );
  button("+", "Zoom in", move(0.3, 0.7));
  button("−", "Zoom out", move(-0.75, 1.75));
  button("←", "Earlier", move(-0.5, 0.5));
  button("→", "Later", move(0.5, 1.5));
  if (spec.allowsLog) {
    button("log", "Logarithmic scale", (event) => {
      redrawWith({ log: !view.log });
      event.target.ariaPressed = String(view.log);
    });
  }
  if (spec.oneAtATime && spec.predictions.length > 1) {
    const select = add("select", { ariaLabel: "Lead", onchange: () => redrawWith({ lead: select.selectedIndex }) });
    spec.predictions.forEach((line) => select.add(new Option(line.label)));
    select.selectedIndex = view.lead;
  }
  add("span", { className: "hint", textContent: "Drag across the chart to zoom." });
  add("output", {});
  return bar;
}
