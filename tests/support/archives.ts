import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { fromBufferPromise } from "yauzl";
import { ZipFile } from "yazl";
import { exportArchive } from "@/lib/features/archives/export";
import { ok, ORIGIN, type Client } from "./api";
import { newDataDir } from "./commands";
import { sendBytes } from "./workspaces";

export type Entries = Record<string, string>;

export const scratchFile = () => path.join(newDataDir(), "archive.zip");

export async function exportToFile(
  { tenantId }: { tenantId: string },
  kind: "full" | "tenant" = "full",
) {
  const file = scratchFile();
  await pipeline(exportArchive({ tenantId, kind }).output, fs.createWriteStream(file));
  return file;
}

export async function unzip(source: string | Buffer): Promise<Entries> {
  const zip = await fromBufferPromise(
    typeof source === "string" ? fs.readFileSync(source) : source,
  );
  const entries: Entries = {};
  for await (const entry of zip.eachEntry()) {
    entries[entry.fileName] = Buffer.concat(
      await (await zip.openReadStreamPromise(entry)).toArray(),
    ).toString();
  }
  return entries;
}

export async function downloadArchive({ token }: { token: string }, route: string) {
  const response = await fetch(ORIGIN + route, { headers: { authorization: `Bearer ${token}` } });
  if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

export const IMPORTS = "/api/v2/sys/tenant-imports";

/** The first two steps of an import from the console. */
export async function uploadArchive(api: Client, bytes: Buffer) {
  const announced = await ok(api.post(IMPORTS, { name: "archive.zip", size: bytes.length }));
  const answer = await sendBytes(announced.upload, new Uint8Array(bytes));
  if (!answer.ok) throw new Error(`The store answered ${answer.status} ${await answer.text()}`);
  return { ...announced, path: `${IMPORTS}/${announced.id}` };
}

export async function zip(entries: Entries) {
  const [archive, file] = [new ZipFile(), scratchFile()];
  for (const [name, text] of Object.entries(entries)) archive.addBuffer(Buffer.from(text), name);
  archive.end();
  await pipeline(archive.outputStream, fs.createWriteStream(file));
  return file;
}

export const rowsIn = (entries: Entries, table: string): any[] =>
  entries[`tables/${table}.jsonl`]
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** An archive that someone has edited with care: its manifest and checksums fit. */
export function forge(
  original: Entries,
  tables: Record<string, any[]>,
  editManifest = (manifest: any) => manifest,
) {
  const entries = { ...original };
  const manifest = JSON.parse(entries["manifest.json"]);
  for (const [name, rows] of Object.entries(tables)) {
    entries[`tables/${name}.jsonl`] = rows.map((row) => `${JSON.stringify(row)}\n`).join("");
    const others = manifest.tables.filter((table: any) => table.name !== name);
    manifest.tables = [
      ...others,
      { name, rows: rows.length, columns: Object.keys(rows[0]), withheld: [] },
    ];
  }
  entries["manifest.json"] = JSON.stringify(editManifest(manifest));
  delete entries.SHA256SUMS;
  const sums = Object.entries(entries).map(
    ([name, text]) => `${createHash("sha256").update(text).digest("hex")}  ${name}\n`,
  );
  return zip({ ...entries, SHA256SUMS: sums.join("") });
}

/** All but what tells of the export or import itself. */
export function dataIn(entries: Entries) {
  const isAboutArchive = ({ action, resource }: any) =>
    resource === "tenants" && ["export", "import"].includes(action);
  const log = rowsIn(entries, "audit_events").filter((row) => !isAboutArchive(row));
  return {
    ...entries,
    "manifest.json": "",
    SHA256SUMS: "",
    "tables/audit_events.jsonl": JSON.stringify(log),
  };
}

export function filesOnDisk({ tenantId }: { tenantId: string }) {
  const folder = path.join(process.env.DATA_DIR!, "files", tenantId);
  const names = fs.existsSync(folder)
    ? (fs.readdirSync(folder, { recursive: true }) as string[])
    : [];
  return names
    .filter((name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.isFile())
    .sort();
}
