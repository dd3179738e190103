// Whether answers slow down with ten times the tenants and rows.
import assert from "node:assert/strict";
import { inTurns, repeat, type Work } from "../race";
import { bodyOf, type Server } from "../server";
import { median, percentile, ratios, verdict, withSpread } from "../statistics";
import { PAGE } from "./baselines";
import { CUSTOMERS_EACH, dataset, TENANTS, type Dataset } from "./dataset";
import { askForList, withProduct } from "./servers";

const CALLS_EACH_ROUND = 500;

interface Page {
  data: unknown[];
  nextCursor: string | null;
}

/** It fails on a page of another length, so that a search that finds nothing cannot pass. */
async function pageOf(rows: number, sent: ReturnType<Server["send"]>): Promise<Page> {
  const page = JSON.parse(await bodyOf(sent)) as Page;
  assert.equal(page.data.length, rows);
  return page;
}

async function requestsTo(server: Server, data: Dataset): Promise<Record<string, Work>> {
  const [before, lastPages] = [CUSTOMERS_EACH - PAGE, [] as Work[]];
  const findLastPage = async () => {
    const account = data.next();
    const { nextCursor } = await pageOf(before, askForList(server, account, `?limit=${before}`));
    lastPages.push(() => pageOf(PAGE, askForList(server, account, `?cursor=${nextCursor}`)));
  };
  await repeat(findLastPage, 8, (begun) => begun < TENANTS / 2);

  const inConsole = (query: string) =>
    server.send(`/api/v2/sys/tenants${query}`, { cookie: data.staffCookie });
  let turn = 0;
  return {
    List: () => pageOf(PAGE, askForList(server, data.next())),
    // It matches one of the oldest rows, so all of the tenant's are read.
    Search: () => pageOf(1, askForList(server, data.next(), "?q=buyer2@")),
    "Last page": () => (lastPages[turn++ % lastPages.length] as Work)(),
    "Console's tenant list": () => pageOf(PAGE, inConsole("")),
    "Console's tenant search": () => pageOf(1, inConsole(`?q=@${data.next().slug}.example`)),
  };
}

async function p99Of(work: Work): Promise<number> {
  return percentile(await repeat(work, 1, (begun) => begun < CALLS_EACH_ROUND), 0.99);
}

export async function benchGrowth(): Promise<void> {
  const [largeData, data] = [await dataset(10 * TENANTS), await dataset()];
  await withProduct(data, (server) =>
    withProduct(largeData, async (largeServer) => {
      const requests = await requestsTo(server, data);
      const largeRequests = await requestsTo(largeServer, largeData);
      const report: Record<string, object> = {};
      for (const [name, work] of Object.entries(requests)) {
        const contenders = { small: work, large: largeRequests[name] as Work };
        const { small = [], large = [] } = await inTurns(contenders, p99Of, { rounds: 5 });
        const times = ratios(large, small);
        report[name] = {
          "p99 at 1M rows, ms": withSpread(small, 1),
          "at 10M, ms": withSpread(large, 1),
          ratio: withSpread(times, 2),
          targets: `${verdict(median(times) <= 1.5, "1.5")}; ${verdict(median(large) <= 50, "50 ms")}`,
        };
      }
      console.table(report);
    }),
  );
}
