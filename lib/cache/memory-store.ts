import { randomUUID } from "node:crypto";
import { processWide } from "../process-wide";
import type { EntryStore } from "./entry-store";

const MOST_BYTES = 32 * 1024 * 1024;

interface Held {
  text: string;
  until: number;
}

const memory = processWide("tenant-cache", () => {
  // What has expired must leave memory too, also when nobody asks for it again.
  setInterval(() => forget((_, { until }) => until <= Date.now()), 60_000).unref();
  return { byLastUse: new Map<string, Held>(), bytes: 0 };
});

/** With an allowance for the objects around the text. */
const bytesOf = (key: string, { text }: Held): number => 2 * key.length + text.length + 200;

function remove(key: string): Held | undefined {
  const held = memory.byLastUse.get(key);
  if (held) memory.bytes -= bytesOf(key, held);
  memory.byLastUse.delete(key);
  return held;
}

function put(key: string, held: Held): Held {
  remove(key);
  memory.byLastUse.set(key, held);
  memory.bytes += bytesOf(key, held);
  while (memory.bytes > MOST_BYTES) remove(memory.byLastUse.keys().next().value ?? "");
  return held;
}

function use(key: string): Held | undefined {
  const held = remove(key);
  return held && held.until > Date.now() ? put(key, held) : undefined;
}

export function forget(isUnwanted: (key: string, held: Held) => boolean): void {
  for (const [key, held] of memory.byLastUse) if (isUnwanted(key, held)) remove(key);
}

export const memoryStore: EntryStore = {
  claim(keys, ms) {
    const [generation, entry] = [use(keys.generation)?.text ?? randomUUID(), use(keys.entry)];
    if (entry?.text.startsWith(generation)) return entry.text;
    const until = Date.now() + ms;
    put(keys.generation, { text: generation, until });
    return put(keys.entry, { text: generation + randomUUID(), until }).text;
  },
  fill(keys, lease, value) {
    const entry = use(keys.entry);
    if (entry?.text === lease) put(keys.entry, { ...entry, text: lease + value });
  },
  drop: (keys, what) => void remove(keys[what]),
};
