"use strict";
// Relevance as coloured cells: a row for each input or time, and a column for some lags.

const RAISES = [0, 84, 140];
const LOWERS = [190, 74, 0];

// The root lets weak relevance show beside the strongest.
function relevanceColour(share) {
  const strength = Math.sqrt(Math.abs(share));
  return `rgb(${(share < 0 ? LOWERS : RAISES).map((full) => 255 + strength * (full - 255))})`;
}

function relevanceMap(holder, spec) {
  const values = unpack(spec.values);
  const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
  const canvas = add(holder, "canvas", { role: "img", ariaLabel: "Relevance by lag" });
  const key = add(holder, "div", { className: "key" });
  const shares = Array.from({ length: 41 }, (_, i) => i / 20 - 1);
  key.append(`lowers, ${figure(-spec.limit, 2)}`);
  add(key, "b", {}).style.background = `linear-gradient(to right, ${shares.map(relevanceColour)})`;
  key.append(`raises, ${figure(spec.limit, 2)} ${spec.unit}`);
  const readout = add(holder, "output", {});
  // Only a map of inputs has marks, and it must name every row.
  const high = spec.marks.length ? 22 : Math.max(2, Math.min(14, Math.floor(220 / spec.rows.length)));
  const bottom = high * spec.rows.length + 6;

  return (width) => {
    const height = bottom + 38;
    Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    canvas.style.cssText = `display: block; width: ${width}px; height: ${height}px`;
    const ctx = canvas.getContext("2d");
    ctx.scale(devicePixelRatio, devicePixelRatio);
    ctx.font = FONT;
    ctx.textBaseline = "middle";
    const left = Math.ceil(Math.min(0.4 * width, Math.max(...spec.rows.map((row) => ctx.measureText(row).width)) + 8));
    const wide = Math.min(60, (width - left - 14) / spec.columns.length);
    const x = (column) => Math.round(left + column * wide);
    const y = (row) => 6 + row * high;
    const right = x(spec.columns.length);

    spec.rows.forEach((label, row) => {
      spec.columns.forEach((_, column) => {
        const value = values[row * spec.columns.length + column];
        ctx.fillStyle = value === null ? "#d5dade" : relevanceColour(value / (spec.limit || 1));
        ctx.fillRect(x(column), y(row), x(column + 1) - x(column), high);
      });
      ctx.fillStyle = INK;
      ctx.textAlign = "right";
      if (row % Math.ceil(20 / high) === 0) ctx.fillText(label, left - 6, y(row + 0.5), left - 6);
    });
    spec.marks.forEach((column, row) => {
      if (column < 0) return;
      ctx.beginPath();
      ctx.arc(left + (column + 0.5) * wide, y(row + 0.5), 4, 0, 2 * Math.PI);
      for (const [colour, lineWidth] of [
        ["#fff", 3.5],
        [INK, 1.5],
      ]) {
        Object.assign(ctx, { strokeStyle: colour, lineWidth }).stroke();
      }
    });
    Object.assign(ctx, { strokeStyle: "#b9c3cc", lineWidth: 1, fillStyle: SOFT, textAlign: "center" });
    ctx.strokeRect(left - 0.5, y(0) - 0.5, right - left + 1, bottom - y(0) + 1);
    const every = Math.ceil((Math.max(...spec.ticks.map((tick) => ctx.measureText(tick).width)) + 10) / wide);
    for (let column = 0; column < spec.ticks.length; column += every) {
      ctx.fillRect(Math.floor(left + (column + 0.5) * wide), bottom, 1, 4);
      ctx.fillText(spec.ticks[column], left + (column + 0.5) * wide, bottom + 13);
    }
    ctx.fillText("Lag before the time predicted for", Math.max(left + 95, (left + right) / 2), bottom + 30);

    canvas.onpointermove = canvas.onpointerdown = (event) => {
      const [row, column] = [Math.floor((event.offsetY - y(0)) / high), Math.floor((event.offsetX - left) / wide)];
      const value = spec.rows[row] && spec.columns[column] ? values[row * spec.columns.length + column] : null;
      readout.value = value === null ? "" : `${spec.rows[row]}, lag ${spec.columns[column]}: ${figure(value, 3)}`;
    };
  };
}
