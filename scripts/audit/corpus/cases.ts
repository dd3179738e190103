// The cases in this folder's .txt files, planted in a copy of the app's source.
//
//   === a title
//   --- app/$/page.tsx     optional; the first file is else lib/features/$/routes.ts
//   some(code); // ← rule  the audit must name this line, and no line without a mark
//
// `$` in a path is the case's own folder. What a case uses of IMPORTS is imported for it.
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const IMPORTS: Record<string, string> = {
  zod: "z",
  "drizzle-orm": "sql eq asc",
  "@/lib/db":
    "readAsTenant withTenantTx readAsUser withUserTx readInWorkspaces readInProject afterCommit",
  "@/lib/db/choices": "sortBy columnFrom",
  "@/lib/db/privileged": "withSystemTx readAsStaff withStaffTx withCustodianTx leaveBinding",
  "@/lib/db/rows": "getRow listRows",
  "@/lib/cache/key": "cacheKey",
  "@/lib/cache/query-key": "queryKey",
  "@/lib/cache/redis": "redis",
  "@/lib/cache/tenant-cache": "tenantCache",
  "@/lib/features/audit/record": "audit",
  "@/lib/features/users/table": "users",
  "@/lib/features/workspaces/membership": "membershipOf",
  "@/lib/http/load": "load serverAction",
  "@/lib/http/route":
    "tenantRoute publicRoute staffRoute publicStreamRoute tenantFileRoute OWN OPEN",
  "@/lib/http/serve": "serve",
  "@/lib/jobs/job": "defineJob enqueue",
  "@/lib/jobs/tenant-job": "defineTenantJob",
  "@/lib/process-wide": "processWide",
  "@/lib/storage/objects": "store",
  "@/lib/storage/temp-file": "withTempFile",
  "next/headers": "headers cookies",
};

export interface Case {
  title: string;
  /** The name of its folders. */
  name: string;
  files: Map<string, string>;
  /** Each as "rule path:line". */
  marks: string[];
}

/** They go last, so that each line keeps its number. */
function withImports(code: string, file: string): string {
  if (file.endsWith(".sql")) return code;
  const isMissing = (name: string) =>
    new RegExp(`(?<![\\w"/-]|\\w\\.)${name}\\b(?![:"])`).test(code) &&
    !new RegExp(`(import [^;]*|const |let |function )\\b${name}\\b`).test(code);
  const lines = Object.entries(IMPORTS).flatMap(([module, names]) =>
    names
      .split(" ")
      .filter(isMissing)
      .map((name) => `import { ${name} } from "${module}";`),
  );
  return [code, ...lines].join("\n");
}

function parseCase(text: string, name: string): Case {
  const [head = "", ...others] = text.replace(/(?<=[/.])\$(?=[/."])/g, name).split(/^--- /m);
  const [title = "", ...code] = head.split("\n");
  const first = code.join("").trim() ? [[`lib/features/${name}/routes.ts`, ...code]] : [];
  const files = [...first, ...others.map((file) => file.split("\n"))];
  return {
    title,
    name,
    files: new Map(
      files.map(([file = "", ...lines]) => [
        file,
        withImports(lines.join("\n").replace(/ \/\/ ←.*/g, ""), file),
      ]),
    ),
    marks: files.flatMap(([file, ...lines]) =>
      lines.flatMap((line, index) =>
        (/← ([a-z -]*[a-z])/.exec(line)?.[1]?.split(" ") ?? []).map(
          (rule) => `${rule} ${file}:${index + 1}`,
        ),
      ),
    ),
  };
}

export function readCases(): Case[] {
  const folder = import.meta.dirname;
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith(".txt"))
    .flatMap((file) => fs.readFileSync(path.join(folder, file), "utf8").split(/^=== /m).slice(1))
    .map((text, index) => parseCase(text, `case${String(index).padStart(3, "0")}`));
}

/** Gives the copy's root. */
export function plant(cases: Case[]): string {
  const root = fs.mkdtempSync(path.join(tmpdir(), "bulkhead-corpus-"));
  for (const entry of ["lib", "drizzle", "eslint.config.mjs", "tsconfig.json"])
    fs.cpSync(entry, path.join(root, entry), { recursive: true });
  for (const [file, code] of cases.flatMap(({ files }) => [...files])) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), code);
  }
  return root;
}
