import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";

/** A relay on loopback that holds back what is sent to the database, as distance would. */
export async function slowLink(
  databaseUrl: string,
  delayMs: number,
): Promise<{ port: string; close(): void }> {
  const server = createServer({ noDelay: true }, (near) => {
    const port = Number(new URL(databaseUrl).port);
    const far = connect({ host: "127.0.0.1", port, noDelay: true });
    near.on("data", (bytes) => setTimeout(() => far.write(bytes), delayMs));
    near.on("close", () => far.destroy()).on("error", () => far.destroy());
    far.on("error", () => near.destroy()).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: String((server.address() as AddressInfo).port), close: () => server.close() };
}
