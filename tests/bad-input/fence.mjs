// Loaded into the app and its worker before anything else. Whatever a generated request stores,
// they can then look up no other machine, and connect only to the loopback ports in FENCE_PORTS.
import dns from "node:dns";
import { syncBuiltinESMExports } from "node:module";
import net from "node:net";

const ports = process.env.FENCE_PORTS.split(",");

function refuse(what) {
  console.error(JSON.stringify({ level: "error", msg: `the fence refused ${what}` }));
  throw new Error(`The fence refused ${what}.`);
}

const isOwnHost = (host = "localhost") => ["127.0.0.1", "localhost"].includes(host);

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const { host, port, path } = typeof first === "object" ? first : { port: first, host: second };
  // tsx talks to its parent over a pipe.
  const isPipeOfTsx = /tsx-.*\.pipe$/.test(path ?? port);
  if (!isPipeOfTsx && (path || !isOwnHost(host) || !ports.includes(String(port))))
    refuse(`a connection to ${path ?? `${host}:${port}`}`);
  return connect.apply(this, args);
};

for (const api of [dns, dns.promises]) {
  for (const name of Object.keys(api).filter((key) => /^(lookup|resolve|reverse)/.test(key))) {
    const ask = api[name];
    // The launcher checks its port on localhost, and a server looks up the address that it listens on.
    api[name] = (host, ...rest) =>
      name === "lookup" && (isOwnHost(host) || net.isIP(host))
        ? ask(host, ...rest)
        : refuse(`a look-up of ${host}`);
  }
}
syncBuiltinESMExports();
