// Bands of colour for a field. Each map varies in lightness, or from blue to red, so colour-blind readers can follow it.
/* exported bandsFor, shortNumber, roundDown */

/**
 * @typedef {object} Bands
 * @property {number[]} limits They rise, and are one fewer than the colours.
 * @property {string[]} colours
 * @property {(value: number) => number} place Its whole part is the number of a value's band.
 */

const ELASTIC_GREY = "#c9d3dd";
const HEAT = ["#fff3a8", "#fed976", "#feb24c", "#fd8d3c", "#f4532a", "#d0181f", "#8a0026"];
const YELLOW_TO_BLUE = ["#ffffd9", "#edf8b1", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8", "#253494"];
const BLUE_TO_RED =
  ["#1b4f8f", "#2f79b5", "#5ba3cc", "#97c7df", "#cbe2ee", "#f2f2f0", "#fbd9c4", "#f5ab8a", "#e17860", "#c43c3c", "#8f1526"];

/** @param {number} value @param {number} [digits] */
function shortNumber(value, digits = 3) {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

/** The largest of 1, 2 and 5 times a power of ten that does not exceed a positive value. @param {number} value */
function roundDown(value) {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1);
}

/** @param {Quantity["range"]} range @param {number} largest @returns {Bands} */
function bandsFor(range, largest) {
  if (range === "strain") {
    // Yielding is very local, so the bands rise as 1, 2, 5, up to a tenth of a per cent at least.
    const limits = [roundDown(0.999 * Math.max(largest, 0.1))];
    while (limits.length < HEAT.length - 1) {
      limits.unshift(roundDown(0.999 * limits[0]));
    }

    limits.unshift(0);
    return { limits, colours: [ELASTIC_GREY, ...HEAT], place: (value) => limits.findLastIndex((limit) => limit < value) + 1.5 };
  }

  const colours = range === "signed" ? BLUE_TO_RED : YELLOW_TO_BLUE;
  const least = (largest || 1) / colours.length;
  const half = 10 ** Math.floor(Math.log10(least)) / 2;
  const unit = half * Math.ceil(least / half);
  const limits = colours.slice(1).map((_, k) => unit * (range === "signed" ? 2 * k + 2 - colours.length : k + 1));
  return { limits, colours, place: (value) => 1 + (value - limits[0]) / (limits[1] - limits[0]) };
}
