/** The letters and signs of the small mathematics font, as ranges of code points. Other text needs the whole font. */
const RANGES: readonly (readonly [number, number])[] = [
  [0x20, 0x7e], // ASCII
  [0xa0, 0xbf], // Signs of Latin-1
  [0xd7, 0xd7], // ×
  [0x2c6, 0x2dc], // Accents
  [0x300, 0x308],
  [0x391, 0x3d6], // Greek
  [0x400, 0x45f], // Cyrillic
  [0x490, 0x491],
  [0x2009, 0x2037], // Spaces, dashes, quotes and primes
  [0x2061, 0x207b], // Invisible operators and superscripts
  [0x20ac, 0x20b4], // € and ₴
  [0x210e, 0x210e], // Italic h
  [0x2192, 0x2192], // →
  [0x2202, 0x2202], // ∂
  [0x2211, 0x2223], // ∑ − √ ∞ ∣
  [0x222b, 0x222b], // ∫
  [0x2248, 0x2248], // ≈
  [0x2260, 0x2265], // ≠ ≤ ≥
  [0x22c5, 0x22c5], // ⋅
  [0x22ee, 0x22ef], // ⋮ ⋯
  [0x2308, 0x230b], // ⌈ ⌉ ⌊ ⌋
  [0x1d434, 0x1d467], // Italic Latin
  [0x1d6e2, 0x1d71b], // Italic Greek
];

export const COMMON_GLYPHS = RANGES.map(([low, high]) =>
  String.fromCodePoint(...Array.from({ length: high - low + 1 }, (_, index) => low + index)),
).join("");
