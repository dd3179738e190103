// The parts of a managed host, on loopback.
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import path from "node:path";
import { TLSSocket } from "node:tls";
import { SMTPServer } from "smtp-server";
import { SETTING_NAMES } from "@/lib/settings";
import { client } from "./api";
import { cleanUpWith, newDataDir } from "./commands";
import { withUrl } from "./database";

/** A private authority, and a certificate from it for 127.0.0.1 and no other name. */
export function newAuthority() {
  const cwd = newDataDir();
  const openssl = (line: string) =>
    execFileSync("openssl", line.split(" "), { cwd, stdio: "ignore" });
  const newKey = "-newkey rsa:2048 -nodes";
  fs.writeFileSync(path.join(cwd, "names"), "subjectAltName = IP:127.0.0.1");
  openssl(`req -x509 ${newKey} -subj /CN=authority -keyout ca.key -out ca.pem`);
  openssl(`req ${newKey} -subj /CN=database -keyout key.pem -out request`);
  openssl(
    "x509 -req -in request -CA ca.pem -CAkey ca.key -set_serial 1 -extfile names -out cert.pem",
  );
  const [ca, cert, key] = ["ca", "cert", "key"].map((name) =>
    fs.readFileSync(path.join(cwd, `${name}.pem`), "utf8"),
  );
  return { ca, cert, key, caFile: path.join(cwd, "ca.pem") };
}
export type Authority = ReturnType<typeof newAuthority>;

/** Supavisor's refusal when it is full: an ErrorResponse to the client's first message under TLS. */
async function refuse(socket: Socket, { cert, key }: Authority) {
  await once(socket, "data");
  socket.write("S");
  const secure = new TLSSocket(socket, { isServer: true, cert, key });
  await once(secure, "data");
  const fields = Buffer.from("SFATAL\0VFATAL\0CXX000\0MMax client connections reached\0\0");
  secure.end(Buffer.concat([Buffer.from([69, 0, 0, 0, fields.length + 4]), fields]));
}

/** A relay before a database with TLS, which counts its clients and can be full. */
export async function startPooler(url: string, authority: Authority) {
  const pooler = { url, isFull: false, seen: 0, open: 0 };
  const server = createServer((app) => {
    pooler.seen++;
    pooler.open++;
    app.once("close", () => pooler.open--).on("error", () => undefined);
    if (pooler.isFull) return void refuse(app, authority).catch(() => app.destroy());
    const database = connect(Number(new URL(url).port), "127.0.0.1").setNoDelay();
    // Once a client has said goodbye its place is free, even if it is suspended before it hangs up.
    database.on("error", () => app.destroy()).on("close", () => app.destroySoon());
    app.setNoDelay().pipe(database).pipe(app);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  cleanUpWith(() => void server.close());
  pooler.url = withUrl(url, { port: String((server.address() as AddressInfo).port) });
  return pooler;
}

export async function startMailServer() {
  const received: string[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    onData: (stream: any, _: unknown, done: () => void) =>
      void stream.toArray().then((chunks: Buffer[]) => (received.push(chunks.join("")), done())),
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  cleanUpWith(() => void server.close());
  return { received, url: `smtp://127.0.0.1:${(server.server.address() as AddressInfo).port}` };
}

/** A cold instance of the function for the routes, by either entry point, or of the one for proxy.ts. */
export async function startFunction(
  kind: "launcher" | "adapter" | "proxy",
  settings: Record<string, string>,
) {
  const blank = Object.fromEntries(SETTING_NAMES.map((name) => [name, ""]));
  const [cwd, build] = [newDataDir(), process.env.NEXT_DIST_DIR!];
  // The proxy looks for instrumentation.ts in .next, whatever the build's folder is called.
  const links = { node_modules: "node_modules", [build]: build, ".next": build };
  for (const [name, target] of Object.entries(links))
    fs.symlinkSync(path.resolve(target), path.join(cwd, name));
  const child = fork(path.resolve("tests/support/vercel-runtime.mjs"), [kind], {
    cwd,
    env: { ...process.env, ...blank, NODE_ENV: "production", ...settings },
    execArgv: [],
    silent: true,
  });
  const ended = once(child, "exit");
  cleanUpWith(async () => void (await (child.kill("SIGKILL"), ended)));
  let output = "";
  for (const stream of [child.stdout!, child.stderr!])
    stream.on("data", (chunk) => (output += chunk));
  const [port] = await once(child, "message");
  return {
    api: client({}, `http://127.0.0.1:${port}`),
    output: () => output,
    /** Stops it as soon as the host would. */
    suspend: () => once(child, "message").then(() => child.kill("SIGSTOP")),
    resume: () => child.kill("SIGCONT"),
  };
}
