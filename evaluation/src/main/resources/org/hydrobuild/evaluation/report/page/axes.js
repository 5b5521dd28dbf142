"use strict";
// What all charts share: colours, numbers, times and marks. Nothing here depends on the reader's locale or time zone.

const FONT = "12px Inter, system-ui, sans-serif";
const INK = "#17222c";
const SOFT = "#55626e";
const DAY = 86400;

// Okabe and Ito's colours, which the colour-blind can tell apart. Dashes do the same in grey.
const STYLES = {
  observed: { stroke: INK, width: 1.25 },
  predicted: { stroke: "#d55e00", width: 1.25 },
  guide: { stroke: SOFT, width: 1.25, dash: [2, 3] },
  rain: { stroke: "#56b4e9", width: 1 },
};
const COLOURS = ["#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00"];
const DASHES = [[], [7, 3], [2, 2], [9, 3, 2, 3]];

function seriesOf(line, dashed) {
  const number = Number(line.style);
  const style = STYLES[line.style] ?? { stroke: COLOURS[number % COLOURS.length], width: 1.25 };
  const dash = line.style === "predicted" ? DASHES[1] : (style.dash ?? DASHES[number % DASHES.length]);
  return {
    label: line.label,
    ...style,
    dash: dashed && dash?.length ? dash.map((length) => length * devicePixelRatio) : undefined,
    value: (chart, value) => (value === null ? "" : figure(value, 5)),
  };
}

function unpack(base64) {
  const text = atob(base64);
  const bytes = new DataView(new ArrayBuffer(text.length));
  for (let i = 0; i < text.length; i++) bytes.setUint8(i, text.charCodeAt(i));
  return Array.from({ length: text.length / 4 }, (_, i) => {
    const value = bytes.getFloat32(4 * i, true);
    return Number.isNaN(value) ? null : value;
  });
}

function positive(values) {
  return values.map((value) => (value > 0 ? value : null));
}

function figure(value, digits = 7) {
  return String(Number(value.toPrecision(digits)));
}

function axis(label, more) {
  return {
    label,
    font: FONT,
    labelFont: FONT,
    labelSize: 18,
    size: 28,
    stroke: SOFT,
    grid: { stroke: "#e8ecf0", width: 1 },
    ticks: { stroke: "#b9c3cc", width: 1, size: 4 },
    values: (chart, splits) => splits.map((split) => (split === null ? "" : figure(split))),
    ...more,
  };
}

// An upright axis is as wide as its longest figure.
function uprightAxis(label, more) {
  const size = (chart, values) => 14 + 7.3 * Math.max(2, ...(values ?? []).map((value) => value.length));
  return axis(label, { size, ...more });
}

// Ticks at 1, 2 and 5 of each decade: more over a narrow range, fewer over a wide one.
const LOG_TICKS = {
  splits: (chart, index, from, to) => {
    const decades = Math.log10(to / from);
    const digits = decades < 1 ? [1, 1.5, 2, 3, 4, 5, 7] : decades < 4 ? [1, 2, 5] : [1];
    const ticks = [];
    for (let power = Math.floor(Math.log10(from)); 10 ** power <= to; power++) {
      ticks.push(...digits.map((digit) => digit * 10 ** power));
    }
    return ticks.filter((tick) => tick >= from && tick <= to);
  },
  filter: (chart, splits) => splits,
};

function isoTime(seconds) {
  return new Date(seconds * 1000).toISOString().slice(0, 16).replace("T", " ");
}

function timeAxis(step) {
  const month = 30 * DAY;
  const year = 12 * month;
  const lengths = [60, 300, 900, 3600, 3 * 3600, 6 * 3600, 12 * 3600, DAY, 2 * DAY, 4 * DAY, 7 * DAY, 14 * DAY]
    .filter((length) => length >= step)
    .concat([1, 2, 3, 6, 12, 24, 60, 120, 240, 600].map((months) => months * month));
  const splits = (chart, index, from, to, length) => {
    const ticks = [];
    if (length < month) {
      for (let time = Math.ceil(from / length) * length; time <= to; time += length) ticks.push(time);
      return ticks;
    }
    const months = length / month;
    const first = Math.floor((new Date(from * 1000).getUTCFullYear() * 12) / months) * months;
    for (let count = first; Date.UTC(Math.floor(count / 12), count % 12) / 1000 <= to; count += months) {
      ticks.push(Date.UTC(Math.floor(count / 12), count % 12) / 1000);
    }
    return ticks.filter((time) => time >= from);
  };
  const values = (chart, ticks, index, space, length) =>
    ticks.map(isoTime).map((time, i, all) => {
      if (length >= month) return time.slice(0, length >= year ? 4 : 7);
      const [near, far] = length >= DAY ? [time.slice(5, 10), time.slice(0, 4)] : [time.slice(11), time.slice(0, 10)];
      // The first tick gives way to the second, as two dates side by side would collide.
      const opens = i === 0 ? (all[1]?.startsWith(far) ?? true) : !all[i - 1].startsWith(far);
      return opens ? `${near}\n${far}` : near;
    });
  return axis(undefined, { incrs: lengths, splits, values, space: 58, size: 42, lineGap: 1.2 });
}

// Draws inside the plot with a canvas state of its own; uPlot remembers the one that it last set.
function onPlot(chart, draw) {
  const { ctx, bbox } = chart;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.font = `${11 * devicePixelRatio}px Inter, system-ui, sans-serif`;
  ctx.textAlign = "left";
  ctx.textBaseline = "bottom";
  draw(ctx, bbox, devicePixelRatio);
  ctx.restore();
}

function rule(ctx, from, to, colour, dash) {
  ctx.beginPath();
  ctx.strokeStyle = colour;
  ctx.lineWidth = devicePixelRatio;
  ctx.setLineDash(dash.map((length) => length * devicePixelRatio));
  ctx.moveTo(...from);
  ctx.lineTo(...to);
  ctx.stroke();
}

function writeOver(ctx, text, x, y, colour) {
  ctx.setLineDash([]);
  ctx.lineJoin = "round";
  ctx.lineWidth = 3 * devicePixelRatio;
  ctx.strokeStyle = "#fff";
  ctx.strokeText(text, x, y);
  ctx.fillStyle = colour;
  ctx.fillText(text, x, y);
}

function legend() {
  const dash = (chart, index) => (chart.series[index].dash?.length ? "dashed" : "solid");
  return { markers: { dash } };
}
