import { expect, test } from "vitest";
import { parseSettings } from "./settings";
import { vercelWarnings } from "./vercel";

test("nothing need be set, and blank counts as unset", () => {
  expect(parseSettings({ PORT: "", SMTP_URL: " " })).toMatchObject({
    PORT: 3000,
    AUTH_URL: "http://localhost:3000",
  });
});

test.each([
  ["PORT", "70000"],
  ["AUTH_URL", "app.example.com"],
  ["AUTH_URL", "https://example.com/app"],
  ["AUTH_SECRET", "short"],
  ["DATABASE_URL", "mysql://user:hunter2@host/db"],
  ["DATABASE_CA", "/etc/ssl/hunter2.pem"],
  ["SMTP_URL", "http://user:hunter2@host"],
  ["SIGN_UP", "closed"],
  ["AUTH_OIDC_ISSUER", "login.example.com"],
  ["RATE_LIMIT_SCALE", "0"],
])("a bad %s is named with its mend, and its value is not shown", (name, value) => {
  const parse = () => parseSettings({ [name]: value });
  expect(parse).toThrow(new RegExp(`^${name} must `));
  expect(parse).not.toThrow("hunter2");
});

test("half a provider is refused", () => {
  expect(() => parseSettings({ AUTH_GOOGLE_ID: "x" })).toThrow(
    "AUTH_GOOGLE_SECRET must be set together with AUTH_GOOGLE_ID.",
  );
});

test("on Vercel, the defaults fit it, and what would lose data is refused", () => {
  const vercel = {
    VERCEL: "1",
    VERCEL_ENV: "preview",
    VERCEL_BRANCH_URL: "branch.example.com",
    VERCEL_PROJECT_PRODUCTION_URL: "example.com",
  };
  expect(() => parseSettings(vercel)).toThrow(
    /DATABASE_URL is required[^]*AUTH_SECRET[^]*S3_BUCKET[^]*SMTP_URL[^]*CRON_SECRET/,
  );
  const secret = "s".repeat(32);
  const sound = {
    ...vercel,
    DATABASE_URL: "postgres://app@db/app",
    AUTH_SECRET: secret,
    CRON_SECRET: secret,
    SMTP_URL: "smtp://mail",
    S3_BUCKET: "b",
    S3_ACCESS_KEY_ID: "k",
    S3_SECRET_ACCESS_KEY: "s",
  };
  expect(parseSettings(sound)).toMatchObject({
    AUTH_URL: "https://branch.example.com",
    WORKER: "requests",
    DATABASE_POOL_SIZE: 3,
    TRUSTED_PROXIES: 1,
  });
  expect(() => parseSettings({ ...sound, WORKER: "on" })).toThrow("no worker stands");
});

test.each([
  [{}, []],
  [{ AUTH_URL: "" }, ["AUTH_URL"]],
  [{ AUTH_URL: "", MAIL_FROM: "" }, ["AUTH_URL", "MAIL_FROM"]],
  [{ AUTH_URL: "", VERCEL_ENV: "preview" }, []],
  [{ AUTH_URL: "", VERCEL: "" }, []],
  [{ MAIL_FROM: "" }, []],
  [{ MAIL_FROM: "", AUTH_URL: "https://app.vercel.app" }, ["MAIL_FROM"]],
  [{ DATABASE_URL: "postgres://app@db/app?sslrootcert=ca.pem" }, ["DATABASE_URL"]],
  [{ DATABASE_URL_UNPOOLED: "postgres://app:password@direct/app" }, ["DATABASE_URL"]],
  [{ DATABASE_URL_UNPOOLED: "postgres://owner:password@direct/app" }, []],
])("a deployment to Vercel with %j is warned of %j", (change, names) => {
  const sound = {
    VERCEL: "1",
    VERCEL_ENV: "production",
    AUTH_URL: "https://app.example.com",
    MAIL_FROM: "hello@example.com",
    DATABASE_URL: "postgres://app:password@db/app",
  };
  expect(vercelWarnings({ ...sound, ...change }).map((text) => text.split(" ")[0])).toEqual(names);
});
