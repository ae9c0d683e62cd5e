/* exported unpack */

/**
 * Reads a series that Packing.cs wrote, which describes the format.
 * @param {PackedSeries} series
 * @returns {number[]} NaN for a gap
 */
function unpack({ text, decimals = 0 }) {
  const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  const base = 32;
  const scale = Number(`1e${decimals}`);
  const values = [];
  let previous = 0;
  let code = 0;
  let place = 1;
  for (const character of text) {
    const digit = alphabet.indexOf(character);
    code += (digit % base) * place;
    place *= base;
    if (digit < base) {
      previous += code % 2 === 1 ? (code - 1) / 2 : -code / 2;
      values.push(code === 0 ? NaN : previous / scale);
      code = 0;
      place = 1;
    }
  }
  return values;
}
