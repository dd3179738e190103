/** A request that takes longer is waiting for something, and no longer in anyone's way. */
export const TURN_MS = 10;
/** With more than this waiting, every turn takes its full time, which leaves the processor room for others. */
export const BACKLOG = 32;
export const MOST_WAITING = 500;

type Start = (endTurn: () => void) => void;

interface Line {
  running: number;
  waiting: Start[];
}

/** Starts a few of each caller's requests at a time. The rest wait in that caller's own line. */
export class Turns {
  private readonly lines = new Map<string, Line>();

  constructor(private readonly atOnce: number) {}

  /** False if the line is full. A turn ends after TURN_MS, or sooner when `start` says so. */
  take(caller: string, start: Start): boolean {
    const line = this.lines.get(caller) ?? { running: 0, waiting: [] };
    this.lines.set(caller, line);
    if (line.waiting.length >= MOST_WAITING) return false;
    if (line.running < this.atOnce) {
      line.running++;
      this.begin(caller, line, start);
    } else line.waiting.push(start);
    return true;
  }

  private begin(caller: string, line: Line, start: Start): void {
    let isOver = false;
    const end = () => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      const next = line.waiting.shift();
      // After the event loop has looked for other callers' requests.
      if (next) setImmediate(() => this.begin(caller, line, next));
      else if (--line.running === 0) this.lines.delete(caller);
    };
    const timer = setTimeout(end, TURN_MS);
    start(() => {
      if (line.waiting.length <= BACKLOG) end();
    });
  }
}
