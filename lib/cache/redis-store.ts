import { randomUUID } from "node:crypto";
import { processWide } from "../process-wide";
import type { EntryStore } from "./entry-store";
import { redis } from "./redis";

const CLAIM = `
  local generation, entry = redis.call('GET', KEYS[2]) or ARGV[1], redis.call('GET', KEYS[1])
  if entry and entry:sub(1, #generation) == generation then return entry end
  redis.call('SET', KEYS[2], generation, 'PX', ARGV[2])
  redis.call('SET', KEYS[1], generation .. ARGV[1], 'PX', ARGV[2])
  return generation .. ARGV[1]`;

const FILL = `
  if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('SET', KEYS[1], ARGV[1] .. ARGV[2], 'KEEPTTL') end`;

/** Generations in which a drop has failed. This process reads past them until they are gone. */
const undropped = processWide("undropped-entries", () => new Set<string>());

function dropLater(generation: string): void {
  if (undropped.has(generation)) return;
  undropped.add(generation);
  const retry = () =>
    void redis()
      ?.del(generation)
      .then(
        () => undropped.delete(generation),
        () => setTimeout(retry, 1000).unref(),
      );
  retry();
}

export const redisStore: EntryStore = {
  async claim({ entry, generation }, ms) {
    if (undropped.has(generation)) return undefined;
    const claimed = redis()?.eval(CLAIM, 2, entry, generation, randomUUID(), ms);
    return (await claimed?.catch(() => undefined)) as string | undefined;
  },
  async fill({ entry }, lease, value) {
    await redis()
      ?.eval(FILL, 1, entry, lease, value)
      .catch(() => undefined);
  },
  async drop(keys, what) {
    await redis()
      ?.del(keys[what])
      .catch(() => dropLater(keys.generation));
  },
};
