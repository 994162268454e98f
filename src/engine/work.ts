/**
 * Long work that can be paused. It yields its progress, from 0 to 1, about every millisecond or after each step if
 * that takes longer. It works on a frame of its own, so the page may change the inputs between two steps.
 */
export type Work<T> = Generator<number, T, void>;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
