import { setFlagsFromString } from "node:v8";

export function keepHeapSmall(): void {
  // On a machine with much memory, V8 lets garbage grow to four times the live heap before it collects.
  setFlagsFromString("--heap-growing-percent=30");
  // After one burst of queries, V8 may take all later ones for long-lived, which makes a read half as slow again.
  setFlagsFromString("--no-allocation-site-pretenuring");
}
