/** The nearest rank: always a value that was measured. */
export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)] ?? Number.NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

/** `median (lowest–highest)` */
export function withSpread(values: number[], digits: number): string {
  const [middle, lowest, highest] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => value.toFixed(digits),
  );
  return `${middle} (${lowest}–${highest})`;
}

/** Round by round, so that a slow spell of the machine falls on both sides of a ratio. */
export function ratios(values: number[], others: number[]): number[] {
  return values.map((value, round) => value / (others[round] ?? Number.NaN));
}

export function verdict(isMet: boolean, target: string): string {
  return `${target}: ${isMet ? "met" : "MISSED"}`;
}
