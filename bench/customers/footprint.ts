// Whether the server's memory stays level under traffic from every tenant.
import { MB, residentBytes } from "../memory";
import { repeat } from "../race";
import { bodyOf } from "../server";
import { median, verdict } from "../statistics";
import { NEW_CUSTOMER, undoCreations } from "./data-layer";
import { dataset } from "./dataset";
import { askForList, withProduct } from "./servers";

const [SAMPLES, REQUESTS_EACH] = [40, 2500];

export async function benchMemory(): Promise<void> {
  const data = await dataset();
  const megabytes: number[] = [];
  await withProduct(data, async (server) => {
    const { origin } = server;
    let turn = 0;
    // 97 is prime, so that no tenant always gets the same kind of request.
    const anyRequest = () => {
      const [account, draw] = [data.next(), turn++ % 97];
      const { slug, cookie } = account;
      if (draw === 0) return server.send(`/t/${slug}`, { cookie });
      if (draw < 11)
        return server.send(`/api/v2/${slug}/customers`, { cookie, origin }, NEW_CUSTOMER);
      return askForList(server, account, draw < 31 ? "?q=buyer2" : "");
    };
    while (megabytes.length < SAMPLES) {
      await repeat(
        () => bodyOf(anyRequest()),
        16,
        (begun) => begun < REQUESTS_EACH,
      );
      megabytes.push((await residentBytes(server.pid)) / MB);
    }
  });
  await undoCreations(data);

  const quarter = SAMPLES / 4;
  const quarters = [0, 1, 2, 3].map((n) => median(megabytes.slice(n * quarter, (n + 1) * quarter)));
  const [peak, growth] = [Math.max(...megabytes), (quarters[3] ?? 0) / (quarters[1] ?? 0)];
  console.table({
    [`${(SAMPLES * REQUESTS_EACH).toLocaleString("en")} requests`]: {
      "MB in each quarter": quarters.map(Math.round).join(", "),
      peak: Math.round(peak),
      "fourth / second": growth.toFixed(2),
      targets: `${verdict(peak < 400, "400 MB")}; ${verdict(growth <= 1.05, "level")}`,
    },
  });
}
