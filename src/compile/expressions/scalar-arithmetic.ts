import type { Evaluate, Frame } from "../value.ts";

/**
 * Closures for single values. A call costs far more than the arithmetic, so an operand that only reads a slot is read
 * in place, and each operator has closures of its own for the engine to optimise.
 */
type Read = Evaluate<number> & { readonly slot?: number };

/** The value of a cell, a parameter or an unknown. */
export function readSlot(slot: number): Evaluate {
  return Object.assign((frame: Frame) => frame[slot], { slot });
}

export function add(x: Read, y: Read): Read {
  const [i, j] = [x.slot, y.slot];
  if (i !== undefined && j !== undefined) return (frame) => at(frame, i) + at(frame, j);
  if (i !== undefined) return (frame) => at(frame, i) + y(frame);
  if (j !== undefined) return (frame) => x(frame) + at(frame, j);
  return (frame) => x(frame) + y(frame);
}

export function subtract(x: Read, y: Read): Read {
  const [i, j] = [x.slot, y.slot];
  if (i !== undefined && j !== undefined) return (frame) => at(frame, i) - at(frame, j);
  if (i !== undefined) return (frame) => at(frame, i) - y(frame);
  if (j !== undefined) return (frame) => x(frame) - at(frame, j);
  return (frame) => x(frame) - y(frame);
}

export function product(x: Read, y: Read): Read {
  const [i, j] = [x.slot, y.slot];
  if (i !== undefined && j !== undefined) return (frame) => at(frame, i) * at(frame, j);
  if (i !== undefined) return (frame) => at(frame, i) * y(frame);
  if (j !== undefined) return (frame) => x(frame) * at(frame, j);
  return (frame) => x(frame) * y(frame);
}

export function scale(x: Read, factor: number): Read {
  const { slot } = x;
  return slot === undefined ? (frame) => x(frame) * factor : (frame) => at(frame, slot) * factor;
}

export function quotient(x: Read, y: Read, byZero: () => never): Read {
  const { slot } = y;
  if (slot === undefined) return (frame) => x(frame) / nonZero(y(frame), byZero);
  return (frame) => x(frame) / nonZero(at(frame, slot), byZero);
}

function at(frame: Frame, slot: number): number {
  return frame[slot] as number;
}

function nonZero(divisor: number, byZero: () => never): number {
  return divisor === 0 ? byZero() : divisor;
}
