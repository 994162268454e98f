/** Of the samples that have a value. */
export interface Summary {
  readonly count: number;
  readonly mean: number;
  readonly sd: number;
  readonly p05: number;
  readonly p50: number;
  readonly p95: number;
  readonly min: number;
  readonly max: number;
  readonly histogram: Histogram;
}

/** Even bars from `from` to `to`, with the samples that lie outside them. */
export interface Histogram {
  readonly from: number;
  readonly to: number;
  readonly counts: readonly number[];
  readonly below: number;
  readonly above: number;
}

const BARS = 30;
/** A power of two, for the search. */
const BINS = 1024;

/**
 * Summarises any number of samples in fixed memory. The first batch is sorted, and its quantiles become the edges of
 * bins that each hold about a thousandth of all samples, however skewed they are; percentiles are read from those.
 */
export class Distribution {
  private readonly batch: Float64Array;
  private held = 0;
  private count = 0;
  private mean = 0;
  /** The root of the sum of squared deviations, which overflows far later than the sum. */
  private root = 0;
  private min = Infinity;
  private max = -Infinity;
  private from = 0;
  private to = 0;
  /** With a place before and after, for the samples outside. */
  private readonly bars = new Uint32Array(BARS + 2);
  /** The low edge of each bin. */
  private readonly edges = new Float64Array(BINS);
  private readonly bins = new Uint32Array(BINS);
  /** The samples exactly on each edge, so that a result with few distinct values has exact percentiles. */
  private readonly ties = new Uint32Array(BINS);

  constructor(capacity: number) {
    this.batch = new Float64Array(capacity);
  }

  /** Gives true when the batch is full, and must be flushed before the next sample. */
  add(value: number): boolean {
    this.batch[this.held++] = value;
    return this.held === this.batch.length;
  }

  flush(): void {
    const batch = this.batch.subarray(0, this.held);
    if (batch.length === 0) return;
    if (this.count === 0) this.lay(batch.sort());
    this.place(batch);
    this.accumulate(batch);
    this.held = 0;
  }

  /** The percentiles are exact if all samples fit one batch. */
  summary(): Summary | undefined {
    const exact = this.count === 0 || (this.held === 0 && this.count === this.batch.length);
    this.flush();
    const { count, mean, min, max, from, to, bars } = this;
    if (count === 0) return undefined;
    const [p05, p50, p95] = [0.05, 0.5, 0.95].map((share) =>
      exact ? quantile(this.batch.subarray(0, count), share) : this.estimate(share),
    );
    const histogram = { from, to, counts: [...bars.subarray(1, -1)], below: bars[0], above: bars[BARS + 1] };
    return { count, mean, sd: this.root / Math.sqrt(count - 1 || 1), p05, p50, p95, min, max, histogram };
  }

  private lay(sorted: Float64Array): void {
    for (let bin = 0; bin < BINS; bin++) this.edges[bin] = sorted[Math.floor((bin / BINS) * sorted.length)];
    // A few far samples must not squeeze the rest into one bar.
    const [low, high] = [quantile(sorted, 0.01), quantile(sorted, 0.99)];
    const reach = (high - low) / 2 || Infinity;
    this.from = Math.max(sorted[0], low - reach);
    this.to = Math.min(sorted[sorted.length - 1], high + reach);
  }

  private place(batch: Float64Array): void {
    const { edges, bins, ties, bars, from, to } = this;
    const perUnit = to > from ? BARS / (to - from) : 0;
    for (let at = 0; at < batch.length; at++) {
      const value = batch[at];
      let bin = 0;
      // Random data would mispredict half of all branches here.
      for (let step = BINS >> 1; step > 0; step >>= 1) bin += step & -Number(value >= edges[bin + step]);
      bins[bin]++;
      if (value === edges[bin]) ties[bin]++;
      bars[value < from ? 0 : value > to ? BARS + 1 : Math.min(BARS, 1 + Math.floor((value - from) * perUnit))]++;
    }
  }

  /** Chan, Golub and LeVeque's rule for joining the moments of two sets. */
  private accumulate(batch: Float64Array): void {
    const [size, first] = [batch.length, batch[0]];
    let { min, max } = this;
    let [sum, squares] = [0, 0];
    for (let at = 0; at < size; at++) {
      sum += batch[at] - first;
      if (batch[at] < min) min = batch[at];
      if (batch[at] > max) max = batch[at];
    }
    const [mean, scale] = [first + sum / size, max - min || 1];
    for (let at = 0; at < size; at++) squares += ((batch[at] - mean) / scale) ** 2;
    const [shift, share] = [mean - this.mean, size / (this.count + size)];
    this.root = Math.hypot(this.root, scale * Math.sqrt(squares), shift * Math.sqrt(this.count * share));
    this.mean += shift * share;
    this.count += size;
    [this.min, this.max] = [min, max];
  }

  private estimate(share: number): number {
    const { edges, bins, ties } = this;
    let [bin, rank] = [0, share * this.count];
    while (rank > bins[bin]) rank -= bins[bin++];
    const part = rank <= ties[bin] ? 0 : (rank - ties[bin]) / (bins[bin] - ties[bin]);
    return edges[bin] + part * ((edges[bin + 1] ?? this.max) - edges[bin]);
  }
}

function quantile(sorted: Float64Array, share: number): number {
  const rank = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return below + (rank % 1) * (above - below);
}
