import { programOf, runNode } from "@/scripts/launch/children";
import { withServer, type Answer, type Server } from "../server";
import type { Account, Dataset } from "./dataset";

type Use<Result> = (server: Server) => Promise<Result>;

/** The production build with its default settings. Nothing runs its jobs. */
export function withProduct<Result>(data: Dataset, work: Use<Result>): Promise<Result> {
  return withServer(".", { DATABASE_URL: data.urls.app }, work);
}

const SITE = "bench/customers/site";
let built: Promise<void> | undefined;

export async function withBaselines<Result>(data: Dataset, work: Use<Result>): Promise<Result> {
  await (built ??= runNode("The baselines' build", [programOf("next"), "build", SITE], {
    stdio: ["ignore", "ignore", "inherit"],
  }));
  return withServer(SITE, { UNBOUND_URL: data.urls.unbound, BOUND_URL: data.urls.bound }, work);
}

export function askForList(server: Server, { slug, cookie }: Account, query = ""): Promise<Answer> {
  return server.send(`/api/v2/${slug}/customers${query}`, { cookie });
}
