import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";

/** The only files that may take the staff, sign-in or custodian role, or leave the binding. Review every addition. */
const PRIVILEGED_FILES = [
  "lib/auth/{account-scope,find-accounts,mail-links,set-password,sign-up}.ts",
  "lib/features/account/operations.ts",
  "lib/features/archives/{download,export,import,placement}.ts",
  "lib/features/audit/prune-job.ts",
  "lib/features/billing/{customer,jobs,routes,turn,webhook}.ts",
  "lib/features/console/**",
  "lib/features/deletion/{erase-tenant,erase-user,jobs,prune-job,routes,tenants}.ts",
  "lib/features/impersonation/operations.ts",
  "lib/features/invitations/{accept,by-sign-up,sweep-job}.ts",
  "lib/features/licenses/{operations,expiry-job}.ts",
  "lib/features/system/routes.ts",
  "lib/features/tenant-imports/{clean-up,job,operations,state}.ts",
  "lib/features/upgrade-requests/notify-job.ts",
  "lib/http/{gate,rate-limit}.ts",
  "lib/jobs/{tenant-job,worker}.ts",
  "lib/mail/routes.ts",
];

/** These may use `withAccountTx`, which for staff is the staff role, on an account's own rows. */
const ACCOUNT_FILES = [
  "lib/auth/**",
  "lib/features/{account,oauth,passkeys,sessions,tokens,two-factor}/**",
  "lib/features/roles/{queries,role-operations}.ts",
  "lib/features/{service-tokens,users}/operations.ts",
];

const TESTS = ["**/*.test.ts", "tests/**", "e2e/**"];

const privilegedRoles = {
  group: ["**/db/privileged"],
  message: "This sees every tenant. List the file in PRIVILEGED_FILES if it must.",
};

const accountScope = {
  group: ["**/account-scope"],
  importNames: ["withAccountTx", "readAsAccount"],
  message: "For staff this sees every tenant. Use withUserTx, or list the file in ACCOUNT_FILES.",
};

const rawConnections = [
  {
    group: [
      "postgres",
      "pg",
      "**/db/connect",
      "**/db/pool",
      "**/db/queue-pool",
      "**/db/transaction",
    ],
    message: "Use withTenantTx or readAsTenant.",
  },
  { group: ["**/db/client"], importNames: ["runInScope"], message: "Use a named helper." },
];

const bareDrivers = {
  regex: "^(postgres|pg)$",
  importNames: ["default", "Client", "Pool"],
  message: "Use connect() from lib/db/connect.ts, which knows of DATABASE_CA.",
};

const database = {
  group: [
    ...["**/lib/db", "**/lib/db/**", "drizzle-orm", "drizzle-orm/**"],
    // A table's file, and neither timetable.ts nor a folder of any name.
    ...["**/lib/**/table", "**/lib/**/*[-_.]table", "!**/lib/**/*table/"],
  ],
  message: "Screens and handlers reach data through a route, with serve() or load().",
};

const restrict = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

export default defineConfig(
  globalIgnores(["**/.next/", ".next-test/", ".data/", "test-results/", "**/next-env.d.ts"]),
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ["**/*.mjs"],
    languageOptions: { globals: { console: false, process: false, URL: false } },
  },
  { files: TESTS, rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["app/**", "components/**"],
    extends: [next.configs["core-web-vitals"], reactHooks.configs.flat.recommended],
    rules: restrict(database, ...rawConnections),
  },
  {
    files: ["lib/**"],
    ignores: ["lib/db/**", "lib/jobs/{connections,private-tables,queue-admin}.ts", ...TESTS],
    rules: restrict(privilegedRoles, accountScope, ...rawConnections),
  },
  { files: ["scripts/**", "bench/**"], ignores: TESTS, rules: restrict(bareDrivers) },
  { files: ACCOUNT_FILES, ignores: TESTS, rules: restrict(privilegedRoles, ...rawConnections) },
  { files: PRIVILEGED_FILES, ignores: TESTS, rules: restrict(...rawConnections) },
);
