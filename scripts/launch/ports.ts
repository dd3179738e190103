import { connect, createServer, type AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { overrideSettings, SetupError } from "@/lib/settings";

function tryToListen(port: number, host: string | undefined): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer().once("error", reject);
    server.listen(port, host, () => {
      const { port: bound } = server.address() as AddressInfo;
      server.close(() => resolve(bound));
    });
  });
}

const given = new Set<number>();

/** The system would offer a port again for as long as its last taker has not begun to listen. */
export async function freePort(): Promise<number> {
  const port = await tryToListen(0, "127.0.0.1");
  if (given.has(port)) return freePort();
  given.add(port);
  return port;
}

export function isListening(target: { path: string } | { port: number }): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(target);
    socket.once("error", () => resolve(false));
    socket.once("connect", () => resolve(Boolean(socket.destroy())));
  });
}

const MENDS: Record<string, string> = {
  EADDRINUSE: "is in use. Stop the program that has it, or set PORT to another",
  EACCES: "needs more privilege than this user has. Set PORT to one above 1023",
};

export async function assertPortIsFree(port: number, host: string | undefined): Promise<void> {
  // A server that was killed a moment ago may still be letting go of it.
  for (let attempt = 1; ; attempt++) {
    const code = await tryToListen(port, host).then(
      // Binding one address can succeed while another program answers `localhost` on another.
      async () => ((await isListening({ port })) ? "EADDRINUSE" : undefined),
      (error: NodeJS.ErrnoException) => error.code,
    );
    if (!code) return;
    if (attempt === 8) {
      throw new SetupError(
        `Port ${port} ${MENDS[code] ?? `cannot be opened on LISTEN_HOST (${code})`}.`,
      );
    }
    await sleep(150);
  }
}

/** The two flags of `next dev` and `next start` that people know by heart. */
export function applyAddressFlags(args: string[]): void {
  const { values } = parseArgs({
    args,
    options: { port: { type: "string", short: "p" }, hostname: { type: "string", short: "H" } },
  });
  if (values.port) overrideSettings({ PORT: values.port });
  if (values.hostname) overrideSettings({ LISTEN_HOST: values.hostname });
}
