// The JavaScript that Chromium fetches to show a page, above what an empty Next.js page needs.
import { gzipSync } from "node:zlib";
import { chromium, type Browser } from "@playwright/test";
import { ensureBrowser } from "@/scripts/testing/install";
import { verdict } from "../statistics";
import { dataset } from "./dataset";
import { withBaselines, withProduct } from "./servers";

const PAGES = ["", "/customers", "/members", "/files", "/plan", "/settings", "/account/security"];

async function kilobytesOf(browser: Browser, url: string, cookie = ""): Promise<number> {
  const page = await browser.newPage({ extraHTTPHeaders: { cookie } });
  // Links fetch other pages' code ahead of time, which nobody waits for.
  await page.route("**/*_rsc=*", (route) => route.abort());
  const scripts: Promise<Buffer>[] = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response.body());
  });
  const answer = await page.goto(url, { waitUntil: "networkidle" });
  if (!answer?.ok() || page.url() !== url) throw new Error(`${url} did not open.`);
  const sizes = (await Promise.all(scripts)).map((script) => gzipSync(script).length);
  await page.close();
  return sizes.reduce((sum, size) => sum + size, 0) / 1000;
}

export async function benchFirstLoad(): Promise<void> {
  const data = await dataset();
  const { slug, cookie } = data.next();
  const browser = await chromium.launch({
    executablePath: ensureBrowser(),
    args: ["--disable-quic"],
  });
  const empty = await withBaselines(data, ({ origin }) => kilobytesOf(browser, `${origin}/`));
  const report: Record<string, object> = { "An empty page": { "kB gzip": empty.toFixed(1) } };
  await withProduct(data, async ({ origin }) => {
    for (const path of PAGES) {
      const size = await kilobytesOf(browser, `${origin}/t/${slug}${path}`, cookie);
      report[`/t/:tenant${path}`] = {
        "kB gzip": size.toFixed(1),
        "above it": (size - empty).toFixed(1),
        target: verdict(size - empty <= 100, "100"),
      };
    }
  });
  await browser.close();
  console.table(report);
}
