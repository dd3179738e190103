// What a tenant of a million rows costs to export and import, beside one of a thousand.
import { statSync } from "node:fs";
import path from "node:path";
import { sql } from "drizzle-orm";
import { withTenantTx } from "@/lib/db";
import { customers } from "@/lib/features/customers/table";
import { publicUrl, settings } from "@/lib/settings";
import { runNode } from "@/scripts/launch/children";
import { signUp } from "../client";
import { MB, peakBytes, SERVER } from "../memory";

function command(...args: string[]): Promise<number> {
  return peakBytes(
    /run\.mjs tenant/,
    runNode("The command", ["scripts/run.mjs", "tenant", ...args]),
  );
}

async function download(token: string): Promise<void> {
  const { ok, body } = await fetch(publicUrl("/api/v1/export"), {
    headers: { authorization: `Bearer ${token}` },
  });
  if (!ok) throw new Error("The download was refused.");
  await body?.pipeTo(new WritableStream());
}

async function measure(rows: number): Promise<Record<string, { bytes: number; seconds: number }>> {
  const { id: tenantId, slug, token } = await signUp();
  await withTenantTx({ tenantId }, (tx) =>
    tx.execute(sql`insert into ${customers} (name, email, notes)
      select 'Customer ' || n, md5(n::text) || '@example.com', repeat(md5((-n)::text), 3) from generate_series(1, ${rows}::int) n`),
  );
  const file = path.join(settings().DATA_DIR, `${slug}.zip`);
  const steps = {
    "export command": () => command("export", slug, file),
    "import command": () => command("import", file, "--slug", `${slug}-copy`),
    "download, server": () => peakBytes(SERVER, download(token)),
  };
  const results: Record<string, { bytes: number; seconds: number }> = {};
  for (const [name, step] of Object.entries(steps)) {
    const start = performance.now();
    results[name] = { bytes: await step(), seconds: (performance.now() - start) / 1000 };
  }
  console.log(
    `The archive of ${rows.toLocaleString("en")} customers has ${(statSync(file).size / MB).toFixed(1)} MB.`,
  );
  return results;
}

export async function benchArchive(): Promise<void> {
  const [small, large] = [await measure(1000), await measure(1_000_000)];
  const report = Object.entries(large).map(([name, { bytes, seconds }]) => {
    const base = small[name]?.bytes ?? Number.NaN;
    const figures = {
      "peak at 1,000 rows, MB": Math.round(base / MB),
      "at 1,000,000, MB": Math.round(bytes / MB),
      ratio: Number((bytes / base).toFixed(2)),
      seconds: Math.round(seconds),
    };
    return [name, figures] as const;
  });
  console.table(Object.fromEntries(report));
}
