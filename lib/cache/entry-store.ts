/** The keys of one entry. `generation` is shared by all of one cache's entries in a tenant. */
export interface EntryKeys {
  entry: string;
  generation: string;
}

/** A lease is two uuids: the generation's, and one of its own. */
export const LEASE_LENGTH = 72;

/**
 * An entry is a lease, which its first reader leaves before computing, and then the value after it.
 * A drop takes the lease away, so what was computed before a drop cannot be stored after it.
 */
export interface EntryStore {
  /** The entry, or a new lease that lasts for `ms`. Undefined while the store is away. */
  claim(keys: EntryKeys, ms: number): Promise<string | undefined> | string;
  /** Does nothing unless the entry is still that bare lease. */
  fill(keys: EntryKeys, lease: string, value: string): Promise<void> | void;
  drop(keys: EntryKeys, what: keyof EntryKeys): Promise<void> | void;
}
