import { EventEmitter, once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { errors } from "./errors";
import { withFrontDoor } from "./front-door";
import { BACKLOG, MOST_WAITING, TURN_MS, Turns } from "./turns";

afterEach(() => void vi.useRealTimers());

describe("turns", () => {
  function scene() {
    vi.useFakeTimers();
    const [turns, started] = [new Turns(2), new Map<string, () => void>()];
    const take = (caller: string, name: string) =>
      turns.take(caller, (end) => started.set(name, end));
    return { take, started, names: () => [...started.keys()] };
  }

  test("a caller's burst waits in order, and another caller does not wait behind it", () => {
    const { take, started, names } = scene();
    for (const name of ["a1", "a2", "a3", "a4"]) take("a", name);
    take("b", "b1");
    expect(names()).toEqual(["a1", "a2", "b1"]);
    started.get("a2")!();
    started.get("a2")!();
    vi.advanceTimersByTime(1);
    expect(names()).toEqual(["a1", "a2", "b1", "a3"]);
  });

  test("requests that never end hold up no other for more than a turn", () => {
    const { take, names } = scene();
    for (const name of ["1", "2", "3", "4", "5"]) take("a", name);
    vi.advanceTimersByTime(TURN_MS + 1);
    expect(names()).toEqual(["1", "2", "3", "4"]);
  });

  test("a caller with a backlog is paced, however soon its requests end", () => {
    const { take, started, names } = scene();
    for (let n = 0; n < BACKLOG + 10; n++) take("a", String(n));
    started.get("0")!();
    vi.advanceTimersByTime(TURN_MS - 1);
    expect(names()).toHaveLength(2);
    vi.advanceTimersByTime(2);
    expect(names()).toHaveLength(4);
  });

  test("a full line refuses its own caller only, until it has moved", () => {
    const { take, names } = scene();
    const placed = Array.from({ length: MOST_WAITING + 3 }, (_, n) => take("a", String(n)));
    expect([placed.indexOf(false), take("b", "b")]).toEqual([MOST_WAITING + 2, true]);
    vi.runAllTimers();
    expect(take("a", "later")).toBe(true);
    expect(names()).toHaveLength(MOST_WAITING + 4);
  });
});

describe("the front door", () => {
  async function before(app: RequestListener) {
    const closed = new EventEmitter();
    const server = createServer(withFrontDoor(app)).listen(0, "127.0.0.1");
    server.on("request", (_, response) => response.on("close", () => closed.emit("one")));
    onTestFinished(() => void server.close());
    await once(server, "listening");
    return async (path: string, headers: Record<string, string> = {}) => {
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
      const [answer] = await Promise.all([
        fetch(url, { headers: { authorization: "Bearer a", ...headers } }),
        once(closed, "one"),
      ]);
      return answer;
    };
  }

  /** An app that refuses its first request for this limit, and answers all others. */
  function refusingOnce(seconds: number, limit: string) {
    let refusal: object | undefined = errors.tooFast(seconds, limit).headers;
    vi.useFakeTimers({ toFake: ["Date"] });
    return before((_, response) => {
      for (const [name, value] of Object.entries(refusal ?? {})) response.setHeader(name, value);
      response.writeHead(refusal ? 429 : 200).end();
      refusal = undefined;
    });
  }

  test("repeats a refusal for the API's limit for a second, to the same caller and tenant only", async () => {
    const ask = await refusingOnce(30, "api");
    await ask("/api/v2/acme/files");
    const again = await ask("/api/v2/acme/files/1?q=x");
    expect([again.status, again.headers.get("retry-after"), await again.json()]).toEqual([
      429,
      "30",
      { error: "too many requests" },
    ]);

    const others = [
      await ask("/api/v2/other/files"),
      await ask("/api/v2/acme/files", { authorization: "Bearer b" }),
      await ask("/api/v2/acme/files", { "x-tenant-id": "other" }),
    ];
    vi.advanceTimersByTime(1001);
    others.push(await ask("/api/v2/acme/files"));
    expect(others.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  });

  test("knows a browser by its session, whatever its other cookies", async () => {
    const ask = await refusingOnce(30, "api");
    const statusWith = async (cookie: string) =>
      (await ask("/api/v1/files", { authorization: "", cookie })).status;
    await statusWith("n=1; authjs.session-token=a");
    expect([
      await statusWith("authjs.session-token=a; n=2"),
      await statusWith("authjs.session-token=b"),
    ]).toEqual([429, 200]);
  });

  test.each([
    ["another limit", 30, "csvFiles", "/api/v1/files"],
    ["a window that is about to end", 1, "api", "/api/v1/files"],
    ["the routes that sign in and out", 30, "api", "/api/v1/auth/session"],
  ])("does not repeat one for %s", async (_, seconds, limit, path) => {
    const ask = await refusingOnce(seconds, limit);
    expect([(await ask(path)).status, (await ask(path)).status]).toEqual([429, 200]);
  });
});
