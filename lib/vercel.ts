// How the settings differ on Vercel, whose disk keeps nothing and where no process stands.

type Environment = Record<string, string | undefined>;

/** Each setting that must be there, and what would be lost without it. */
const REQUIRED = {
  DATABASE_URL: "the embedded database would not outlast a request",
  AUTH_SECRET: "each instance would make its own, and lose it",
  S3_BUCKET: "uploaded files would be lost",
  SMTP_URL: "mail would be written to disk, and lost",
  CRON_SECRET: "retries and erasures would wait for the next visitor",
};

export const isVercel = ({ VERCEL, VERCEL_ENV }: Environment): boolean =>
  Boolean(VERCEL?.trim()) && VERCEL_ENV !== "development";

export function vercelDefaults(given: Environment): Environment {
  const host =
    given.VERCEL_ENV === "production"
      ? given.VERCEL_PROJECT_PRODUCTION_URL
      : (given.VERCEL_BRANCH_URL ?? given.VERCEL_URL);
  // Its proxy writes X-Forwarded-For anew. Instances are many, so each keeps few connections.
  return {
    AUTH_URL: host && `https://${host}`,
    WORKER: "requests",
    TRUSTED_PROXIES: "1",
    DATABASE_POOL_SIZE: "3",
  };
}

export function vercelProblems(given: Environment): string[] {
  return [
    ...Object.entries(REQUIRED).flatMap(([name, loss]) =>
      given[name] ? [] : `${name} is required on Vercel: without it, ${loss}.`,
    ),
    ...(given.AUTH_URL
      ? []
      : ["AUTH_URL is required on Vercel: without it, mailed links would lead to localhost."]),
    ...(given.WORKER === "on"
      ? [
          "WORKER cannot be `on` on Vercel, where no worker stands. Unset it, or use `off` with a worker elsewhere.",
        ]
      : []),
  ];
}

/** What would deploy, and go wrong later. */
export function vercelWarnings(given: Environment): string[] {
  if (!isVercel(given)) return [];
  const { AUTH_URL, MAIL_FROM, DATABASE_URL = "", DATABASE_URL_UNPOOLED, DATABASE_CA } = given;
  const userOf = (url: string) => /\/\/([^:@]*)/.exec(url)?.[1];
  return [
    !AUTH_URL &&
      given.VERCEL_ENV === "production" &&
      "AUTH_URL is not set, so it will change when the project gets a domain. Every passkey then stops working. Set it to the address that you will keep.",
    !MAIL_FROM &&
      (!AUTH_URL || /\.vercel\.app\/?$/.test(AUTH_URL)) &&
      "MAIL_FROM is not set, so mail is from no-reply@ the deployment's host. No mail provider lets you send as vercel.app. Set it to an address at a domain of yours.",
    !DATABASE_CA &&
      /[?&]sslrootcert=(?!system)/.test(DATABASE_URL) &&
      "DATABASE_URL names a file in sslrootcert, and Vercel does not copy that into its functions. Put the file's text in DATABASE_CA.",
    DATABASE_URL_UNPOOLED &&
      userOf(DATABASE_URL_UNPOOLED) === userOf(DATABASE_URL) &&
      "DATABASE_URL seems to be from Neon's integration, whose role row-level security does not bind. See Neon in docs/database-hosts.md.",
  ].filter((warning): warning is string => Boolean(warning));
}
