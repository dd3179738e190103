// For hosts that start an instance for a request, and suspend it as soon as it has answered.
import { setTimeout as sleep } from "node:timers/promises";
import { processWide } from "./process-wide";
import { settings } from "./settings";
import { isVercel } from "./vercel";

export const startsOnDemand = (): boolean =>
  Boolean(process.env.NEXT_RUNTIME) && (settings().WORKER === "requests" || isVercel(process.env));

const watch = processWide("stay-awake", () => ({ turn: 0 }));

/** Keeps the host from suspending the instance. Only the latest request to ask stays behind for it. */
export function stayAwakeWhile(isNeeded: () => boolean): void {
  async function untilRelieved(turn: number): Promise<void> {
    do await sleep(200, undefined, { ref: false });
    while (turn === watch.turn && isNeeded());
  }
  import("next/server")
    .then(({ after }) => {
      after(untilRelieved(watch.turn + 1));
      watch.turn++;
    })
    // Outside a request there is no host to ask.
    .catch(() => undefined);
}
