// What a receiver's answer means for the next attempts, as Standard Webhooks advises.
import type { Answer } from "./post";
import type { DeliveryRow } from "./table";

/** The waits after each failure: eight attempts over about a day and a half. */
const BACK_OFF_SECONDS = [5, 300, 1800, 7200, 18_000, 36_000, 50_400];
const MOST_JITTER_SECONDS = 20;
const MOST_ASKED_SECONDS = 86_400;
const MOST_UNASKED_HOLD_SECONDS = 300;
const UNDER_LOAD = [429, 502, 504];

export const GONE = 410;

export interface Verdict extends Pick<DeliveryRow, "status" | "nextAttemptAt"> {
  /** Until when the webhook's other deliveries wait too. */
  heldUntil?: Date;
}

/** `Retry-After` is a number of seconds, or a date. */
function secondsAsked(retryAfter: string, now: number): number {
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - now) / 1000;
  return seconds > 0 ? Math.min(seconds, MOST_ASKED_SECONDS) : 0;
}

export function judge(
  { status = 0, retryAfter = "" }: Answer,
  attemptsBefore: number,
  now: number,
): Verdict {
  if (status >= 200 && status < 300) return { status: "DELIVERED", nextAttemptAt: null };
  const after = (seconds: number) => new Date(now + seconds * 1000);
  const [backOff, asked] = [BACK_OFF_SECONDS[attemptsBefore], secondsAsked(retryAfter, now)];
  const hold =
    asked ||
    (UNDER_LOAD.includes(status) && Math.min(backOff ?? Infinity, MOST_UNASKED_HOLD_SECONDS));
  const heldUntil = hold ? after(hold) : undefined;
  if (status === GONE || !backOff) return { status: "FAILED", nextAttemptAt: null, heldUntil };
  const jitter = Math.random() * Math.min(backOff / 10, MOST_JITTER_SECONDS);
  return { status: "PENDING", nextAttemptAt: after(Math.max(backOff, asked) + jitter), heldUntil };
}

/** The older a delivery, the further past the hold it may wait. So a backlog does not come back at once, or often. */
export function afterHold(heldUntil: Date, { createdAt }: DeliveryRow): Date {
  const age = Date.now() - createdAt.getTime();
  return new Date(heldUntil.getTime() + Math.random() * Math.min(Math.max(age, 0), 3_600_000));
}
