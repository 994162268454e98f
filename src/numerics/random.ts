export interface Random {
  /** Evenly spread between 0 and 1, and never either. */
  uniform(): number;
  /** Normal, with mean 0 and standard deviation 1. */
  normal(): number;
}

/** Doty-Humphrey's small fast counter generator (sfc32). Every bit of the seed counts. */
export function createRandom(seed: number): Random {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, seed + 0);
  const state = Int32Array.of(0x9e3779b9, bits.getInt32(0), bits.getInt32(4), 1);
  let spare: number | undefined;

  function next(): number {
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  }

  function uniform(): number {
    return ((next() >>> 6) * 2 ** 26 + (next() >>> 6) + 0.5) / 2 ** 52;
  }

  /** The Box–Muller transform, which gives two values at a time. */
  function normal(): number {
    const kept = spare;
    spare = undefined;
    if (kept !== undefined) return kept;
    const radius = Math.sqrt(-2 * Math.log(uniform()));
    const angle = 2 * Math.PI * uniform();
    spare = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  }

  // Neighbouring seeds need some rounds to part.
  for (let round = 0; round < 20; round++) next();
  return { uniform, normal };
}
