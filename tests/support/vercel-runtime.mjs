// One instance of a function: the test build under an entry point from @vercel/next. This file stands in
// for what calls that on Vercel, and tells the test whenever the instance could be suspended.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";

const [kind, distDir] = [process.argv[2], process.env.NEXT_DIST_DIR];
const require = createRequire(`${process.cwd()}/`);
const { config } = require(`./${distDir}/required-server-files.json`);

/** The package has two: its launcher, and the handler of its adapter. */
function entryPoint() {
  if (kind === "launcher") {
    return readFileSync(require.resolve("@vercel/next/dist/server-launcher.js"), "utf8")
      .replace("__NEXT_CONFIG__", () => JSON.stringify({ ...config, distDir, compress: false }))
      .replace("__NEXT_SERVER_PATH__", "next/dist/compiled/next-server/server.runtime.prod.js");
  }
  const source = require("@vercel/next/dist/adapter/node-handler.js").getHandlerSource({
    isMiddleware: kind === "proxy",
    projectRelativeDistDir: distDir,
    prerenderFallbackFalseMap: {},
    nextConfig: config,
  });
  // Next.js gives the file that name as it packs a function.
  return source.replace("next/setup-node-env", "next/dist/build/adapter/setup-node-env.external");
}

function load() {
  const module = {};
  compileFunction(entryPoint(), ["require", "module", "__dirname"])(require, module, process.cwd());
  return module.exports;
}

let [handler, unfinished] = [undefined, 0];

function waitUntil(work) {
  unfinished++;
  void work.finally(() => --unfinished === 0 && process.send("idle"));
}
globalThis[Symbol.for("@vercel/request-context")] = { get: () => ({ waitUntil }) };

async function invoke(request, response) {
  handler ??= load();
  if (kind !== "proxy") return handler(request, response);
  const answer = await handler(new globalThis.Request(`https://app.example.com${request.url}`));
  response.writeHead(answer.status, [...answer.headers].flat()).end();
}

const server = createServer((request, response) => {
  waitUntil(new Promise((resolve) => response.once("close", resolve)));
  waitUntil(invoke(request, response).catch((error) => response.writeHead(500).end(error.stack)));
});
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
