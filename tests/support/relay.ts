import { once } from "node:events";
import http from "node:http";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { cleanUpWith } from "./commands";
import { withUrl } from "./database";

/** A TCP relay in front of the tests' database, which counts round trips and can be cut. */
export async function databaseRelay(url = process.env.DATABASE_URL!) {
  const sockets = new Set<Socket>();
  let roundTrips = 0;
  const server = createServer((app) => {
    const database = connect(Number(new URL(url).port), "127.0.0.1");
    let hasAnswered = true;
    app.on("data", () => {
      if (hasAnswered) roundTrips++;
      hasAnswered = false;
    });
    database.on("data", () => (hasAnswered = true));
    for (const [from, to] of [
      [app, database],
      [database, app],
    ]) {
      sockets.add(from.setNoDelay());
      from.on("error", () => to.destroy()).pipe(to);
    }
  });
  const listen = (port: number) =>
    new Promise<void>((resolve) => server.listen(port, "127.0.0.1", resolve));
  await listen(0);
  const { port } = server.address() as AddressInfo;

  return {
    url: withUrl(url, { port: String(port) }),
    async roundTripsOf(work: () => Promise<unknown>) {
      const before = roundTrips;
      await work();
      return roundTrips - before;
    },
    cut() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
    mend: () => listen(port),
  };
}

/** A load balancer that gives each request to the next of these ports, and counts them. */
export async function roundRobin(port: number, ports: string[]) {
  const served = ports.map(() => 0);
  let turn = 0;
  const server = http.createServer((request, response) => {
    const index = turn++ % ports.length;
    served[index]++;
    const { method, url: path, headers } = request;
    // With no agent, so that it never reuses a connection that the app is just closing.
    const target = { host: "127.0.0.1", port: ports[index], method, path, headers, agent: false };
    const passed = http.request(target, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    request.pipe(passed).on("error", () => response.destroy());
  });
  await once(server.listen(port, "localhost"), "listening");
  cleanUpWith(() => server.close().closeAllConnections());
  return { served };
}
