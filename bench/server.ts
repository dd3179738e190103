import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { Agent, request, type OutgoingHttpHeaders } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { programOf } from "@/scripts/launch/children";
import { onExit, stopIfKilled } from "@/scripts/launch/lifetime";
import { freePort, isListening } from "@/scripts/launch/ports";
import { logOf } from "@/scripts/testing/test-server";

export interface Answer {
  status: number;
  body: string;
}

export interface Server {
  pid: number;
  origin: string;
  /** With a body it is a POST. `fetch` would cost the load more time than the server takes. */
  send(path: string, headers?: OutgoingHttpHeaders, body?: object): Promise<Answer>;
  /** The same server, over connections of its own. */
  forAnotherClient(): Server;
}

function senderTo(port: number): Server["send"] {
  const agent = new Agent({ keepAlive: true, timeout: 4000 });
  return (path, headers, body) =>
    new Promise((resolve, reject) => {
      const method = body ? "POST" : "GET";
      request({ host: "127.0.0.1", port, agent, path, method, headers }, (response) => {
        const answer = { status: response.statusCode ?? 0, body: "" };
        response.setEncoding("utf8").on("data", (text: string) => (answer.body += text));
        response.on("end", () => resolve(answer)).on("error", reject);
      })
        .on("error", reject)
        .end(body && JSON.stringify(body));
    });
}

/** Runs `next start` in `folder` for as long as `work` takes. Its log goes to a file. */
export async function withServer<Result>(
  folder: string,
  settings: Record<string, string>,
  work: (server: Server) => Promise<Result>,
): Promise<Result> {
  const [port, log] = [await freePort(), fs.openSync(logOf("bench-load"), "w")];
  const origin = `http://localhost:${port}`;
  const child = spawn(
    process.execPath,
    [programOf("next"), "start", folder, "--hostname", "127.0.0.1", "--port", String(port)],
    {
      env: { ...process.env, NODE_ENV: "production", AUTH_URL: origin, ...settings },
      stdio: ["ignore", log, log],
      detached: true,
    },
  );
  const [pid, ended] = [child.pid ?? Number.NaN, once(child, "exit")];
  const callOff = stopIfKilled({ pid });
  const stop = async () => void (child.kill("SIGKILL"), await ended, callOff());
  onExit(stop);
  try {
    while (!(await isListening({ port }))) {
      if (child.exitCode !== null) throw new Error(`No server. See ${logOf("bench-load")}.`);
      await sleep(100);
    }
    const forAnotherClient = (): Server => ({
      pid,
      origin,
      send: senderTo(port),
      forAnotherClient,
    });
    return await work(forAnotherClient());
  } finally {
    await stop();
    fs.closeSync(log);
  }
}

/** A refusal is quick, and must never pass for speed. */
export async function bodyOf(sent: Promise<Answer>): Promise<string> {
  const { status, body } = await sent;
  if (status >= 300) throw new Error(`The server answered ${status}: ${body.slice(0, 200)}`);
  return body;
}
