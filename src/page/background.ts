import type { Work } from "../engine/work.ts";

export interface Job<T> {
  readonly onDone: (result: T) => void;
  readonly onProgress?: (share: number) => void;
}

/** How long, in ms, background work may hold the thread before the browser gets its turn. */
const SLICE = 4;
/** How long, in ms, background work keeps clear after the reader has moved a control. */
const QUIET = 60;

const steps = new Set<() => void>();
let channel: MessageChannel | undefined;
let scheduled = false;
let quietUntil = 0;

/** Runs work in short slices between frames, taking turns with other work. Gives a function that cancels it. */
export function inBackground<T>(work: Work<T>, { onDone, onProgress }: Job<T>): () => void {
  const step = (): void => {
    const end = performance.now() + SLICE;
    let next = work.next();
    while (!next.done && performance.now() < end) next = work.next();
    if (next.done) return onDone(next.value);
    steps.add(step);
    onProgress?.(next.value);
  };
  steps.add(step);
  schedule();
  return () => void steps.delete(step);
}

/** Tells background work to stand aside, since a control is moving or a text is being typed. */
export function holdBackground(ms = QUIET): void {
  quietUntil = Math.max(quietUntil, performance.now() + ms);
}

function schedule(): void {
  if (scheduled || steps.size === 0) return;
  scheduled = true;
  const wait = quietUntil - performance.now();
  if (wait > 0) return void setTimeout(turn, wait);
  // A timer would add 4 ms to each slice, and a second in a hidden tab.
  channel ??= new MessageChannel();
  channel.port1.onmessage = turn;
  channel.port2.postMessage(null);
}

function turn(): void {
  scheduled = false;
  const [step] = steps;
  try {
    if (step && performance.now() >= quietUntil) {
      steps.delete(step);
      step();
    }
  } finally {
    schedule();
  }
}
