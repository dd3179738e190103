import { processWide } from "../process-wide";
import { errors } from "./errors";

/** Nearly every body is smaller, so those who hold the shared room cannot stop ordinary writes. */
const FREE_BYTES = 64 * 1024;
/** Two of the largest CSV files fit. */
const SHARED_BYTES = 128 * 1024 * 1024;

/** Small bodies are read before the gate, so strangers can fill their room, but not that of files. */
const rooms = processWide("body-memory", () => ({ small: { taken: 0 }, files: { taken: 0 } }));

/**
 * Bodies that are still arriving share a fixed room. `read` tells `hold` how much it has so far, and
 * gets a 503 once the room is full. Only bytes that have come count, so announcing them takes none.
 */
export async function withBodyMemory<Body>(
  kind: keyof typeof rooms,
  read: (hold: (bytes: number) => void) => Promise<Body>,
): Promise<Body> {
  const room = rooms[kind];
  let held = 0;
  try {
    return await read((bytes) => {
      if (bytes <= FREE_BYTES) return;
      room.taken += bytes - held;
      held = bytes;
      if (room.taken > SHARED_BYTES) throw errors.busy();
    });
  } finally {
    room.taken -= held;
  }
}
