import path from "node:path";
import { z } from "zod";
import { GATEWAY_GRAMMAR, parseGatewayServices } from "./features/gateway/services";
import { isVercel, vercelDefaults, vercelProblems } from "./vercel";

/** A problem that the operator can mend. Commands print its message with no stack. */
export class SetupError extends Error {}

function wholeNumber(min: number, max: number) {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

function url(protocol: RegExp, example: string) {
  return z.url({ protocol, error: `must be a URL such as ${example}` });
}

function oneOf<const Values extends [string, ...string[]]>(...values: Values) {
  return z.enum(values, { error: `must be one of: ${values.join(", ")}` });
}

const secret = z
  .string()
  .min(32, { error: "must have at least 32 characters; `openssl rand -base64 32` makes one" });
const databaseUrl = url(/^postgres(ql)?$/, "postgres://user:password@host:5432/database");

const schema = z.object({
  PORT: wholeNumber(1, 65535).default(3000),
  LISTEN_HOST: z.string().optional(),
  AUTH_URL: url(/^https?$/, "https://app.example.com")
    .refine((value) => !URL.canParse(value) || new URL(value).pathname === "/", {
      error: "must have no path, such as https://app.example.com",
    })
    .optional(),
  AUTH_SECRET: secret.optional(),
  AUTH_SECRET_PREVIOUS: secret.optional(),
  DATA_DIR: z.string().default(".data"),
  DATABASE_URL: databaseUrl.optional(),
  DATABASE_OWNER_URL: databaseUrl.optional(),
  DATABASE_CA: z
    .string()
    // A form that takes one line turns its breaks into spaces, or has them written as \n.
    .transform((text) => text.replaceAll("\\n", "\n").replace(/(?<!-BEGIN|-END)\s+/g, "\n"))
    .refine(
      (text) => /^-----BEGIN CERTIFICATE-----\n[^]+\n-----END CERTIFICATE-----$/m.test(text),
      {
        error: "must be the text of a PEM file, with its -----BEGIN CERTIFICATE----- line",
      },
    )
    .optional(),
  DATABASE_POOL_SIZE: wholeNumber(1, 500).default(10),
  DATABASE_QUEUE_SIZE: wholeNumber(1, 100_000).default(500),
  DATABASE_TIMEOUT_SECONDS: wholeNumber(1, 3600).default(30),
  DATABASE_PREPARE: oneOf("on", "off").default("on"),
  WORKER_DATABASE_URL: databaseUrl.optional(),
  PG_BIN: z.string().optional(),
  BOOTSTRAP_ADMIN_EMAIL: z.string().optional(),
  BOOTSTRAP_ADMIN_PASSWORD: z.string().optional(),
  SMTP_URL: url(/^smtps?$/, "smtps://user:password@host:465").optional(),
  MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]+@[^\r\n]+$/, { error: "must be an address such as App <hello@example.com>" })
    .optional(),
  AUTH_GOOGLE_ID: z.string().optional(),
  AUTH_GOOGLE_SECRET: z.string().optional(),
  AUTH_GITHUB_ID: z.string().optional(),
  AUTH_GITHUB_SECRET: z.string().optional(),
  AUTH_GITHUB_URL: url(/^https?$/, "https://github.example.com").optional(),
  AUTH_OIDC_ISSUER: url(/^https?$/, "https://login.example.com").optional(),
  AUTH_OIDC_ID: z.string().optional(),
  AUTH_OIDC_SECRET: z.string().optional(),
  AUTH_OIDC_NAME: z.string().default("single sign-on"),
  REDIS_URL: url(/^rediss?$/, "redis://host:6379").optional(),
  S3_BUCKET: z.string().optional(),
  S3_ACCESS_KEY_ID: z.string().optional(),
  S3_SECRET_ACCESS_KEY: z.string().optional(),
  S3_REGION: z.string().default("us-east-1"),
  S3_ENDPOINT: url(/^https?$/, "https://s3.example.com").optional(),
  WEBHOOK_LOOPBACK: oneOf("on", "off").default("off"),
  GATEWAY_SERVICES: z
    .string()
    .transform(parseGatewayServices)
    .refine(Boolean, { error: GATEWAY_GRAMMAR })
    .optional(),
  GATEWAY_SECRET: secret.optional(),
  GATEWAY_TIMEOUT_SECONDS: wholeNumber(1, 3600).default(30),
  STRIPE_SECRET_KEY: z
    .string()
    .regex(/^[sr]k_\S+$/, { error: "must be a secret key, which starts with sk_ or rk_" })
    .optional(),
  STRIPE_WEBHOOK_SECRET: z
    .string()
    .regex(/^whsec_\S+$/, { error: "must be a signing secret, which starts with whsec_" })
    .optional(),
  STRIPE_API_URL: url(/^https?$/, "http://127.0.0.1:12111").optional(),
  SIGN_UP: oneOf("open", "licensed-domains").default("open"),
  RATE_LIMIT_SCALE: z.coerce
    .number({ error: "must be a number above 0" })
    .positive({ error: "must be a number above 0" })
    .default(1),
  TRUSTED_PROXIES: wholeNumber(0, 10).default(0),
  WORKER: oneOf("on", "off", "requests").default("on"),
  CRON_SECRET: z.string().min(16, { error: "must have at least 16 characters" }).optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: url(/^https?$/, "http://collector:4318").optional(),
  LOG_LEVEL: oneOf("debug", "info", "warn", "error", "silent").default("info"),
});

/** Each group is set whole, or not at all. */
const GROUPS = [
  ["AUTH_GOOGLE_ID", "AUTH_GOOGLE_SECRET"],
  ["AUTH_GITHUB_ID", "AUTH_GITHUB_SECRET"],
  ["AUTH_OIDC_ISSUER", "AUTH_OIDC_ID", "AUTH_OIDC_SECRET"],
  ["S3_BUCKET", "S3_ACCESS_KEY_ID", "S3_SECRET_ACCESS_KEY"],
  ["GATEWAY_SERVICES", "GATEWAY_SECRET"],
  ["STRIPE_SECRET_KEY", "STRIPE_WEBHOOK_SECRET"],
] as const;

export const SETTING_NAMES = Object.keys(schema.shape);

export type Settings = z.output<typeof schema> & { AUTH_URL: string };

/** Checks every setting, and names each bad one. An empty variable counts as unset. */
export function parseSettings(environment: Record<string, string | undefined>): Settings {
  const filled = Object.fromEntries(
    Object.entries(environment).filter(([, value]) => value?.trim()),
  );
  const isOnVercel = isVercel(filled);
  const given = isOnVercel ? { ...vercelDefaults(filled), ...filled } : filled;
  const result = schema.safeParse(given);
  const problems = [
    ...(result.error?.issues.map((issue) => `${issue.path.join()} ${issue.message}.`) ?? []),
    ...(isOnVercel ? vercelProblems(given) : []),
  ];
  if (!result.success || problems.length > 0)
    throw new SetupError([...new Set(problems)].join("\n"));
  for (const group of GROUPS) {
    const [set, missing] = [
      group.find((name) => result.data[name]),
      group.find((name) => !result.data[name]),
    ];
    if (set && missing) throw new SetupError(`${missing} must be set together with ${set}.`);
  }
  const { AUTH_URL, DATA_DIR, PORT } = result.data;
  return {
    ...result.data,
    AUTH_URL: new URL(AUTH_URL ?? `http://localhost:${PORT}`).origin,
    DATA_DIR: path.resolve(/* turbopackIgnore: true */ DATA_DIR),
  };
}

let current: Settings | undefined;

/** Read on first use, so that the build needs no database and no secret. */
export function settings(): Settings {
  return (current ??= parseSettings(process.env));
}

/** For launchers, which learn the embedded database's address only after they have started. */
export function overrideSettings(values: Partial<Record<keyof Settings, string>>): void {
  Object.assign(process.env, values);
  current = undefined;
}

export function requiredSetting(name: "AUTH_SECRET" | "DATABASE_URL" | "GATEWAY_SECRET"): string {
  const value = settings()[name];
  if (value) return value;
  throw new SetupError(
    `${name} is not set. Set it, or start with \`npm run dev\` or \`npm start\`.`,
  );
}

/** Every absolute link is built from AUTH_URL, never from a request's headers. */
export function publicUrl(pathAndQuery: string): string {
  return settings().AUTH_URL + pathAndQuery;
}
