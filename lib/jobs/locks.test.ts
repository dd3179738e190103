import { expect, onTestFinished, test, vi } from "vitest";
import { keepLocked } from "./locks";

test("a job renews its lock while it runs, and one that hangs gives it up after an hour", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const query = vi.fn(async () => {});
  onTestFinished(keepLocked({ job: {}, query } as any));
  await vi.advanceTimersByTimeAsync(2 * 3_600_000);
  expect(query).toHaveBeenCalledTimes(360);
});
