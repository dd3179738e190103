export interface ErrorBody {
  error: string;
  fields?: Record<string, string>;
  [detail: string]: unknown;
}

/** An answer that the caller is meant to see. Any other error becomes a bare 500. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly body: ErrorBody,
    readonly headers: Record<string, string> = {},
  ) {
    super(body.error);
  }
}

/** Names the rate limit that a 429 comes from. */
export const LIMIT_HEADER = "X-Rate-Limit";

const retryAfter = (seconds: number) => ({ "Retry-After": String(Math.ceil(seconds) || 1) });

/** The error table. docs/api.md describes it for clients. */
export const errors = {
  badInput: (error: string, fields: Record<string, string> = {}, details: object = {}) =>
    new HttpError(400, { error, fields, ...details }),
  badField: (field: string, message: string) =>
    new HttpError(400, { error: `${field}: ${message}`, fields: { [field]: message } }),

  authRequired: () => new HttpError(401, { error: "auth required" }),
  invalidToken: () => new HttpError(401, { error: "invalid token" }),
  invalidCredentials: () => new HttpError(401, { error: "invalid credentials" }),
  codeRequired: () => new HttpError(401, { error: "code required", fields: { code: "Required" } }),
  invalidCode: () =>
    new HttpError(401, {
      error: "invalid code",
      fields: { code: "Is wrong, or was used already" },
    }),

  insufficientRole: () => new HttpError(403, { error: "insufficient role" }),
  crossOrigin: () => new HttpError(403, { error: "cross-origin request" }),
  refused: (code: RefusalCode) => new HttpError(403, { error: code }),
  subscriptionRequired: (reason: string, service?: string) =>
    new HttpError(403, {
      status: 403,
      error: "SUBSCRIPTION_REQUIRED",
      reason,
      service,
      upgradeUrl: "/subscriptions",
    }),

  /** Also for what exists in a tenant that the caller is not in: the two must look alike. */
  notFound: () => new HttpError(404, { error: "not found" }),
  conflict: (cause: string, field?: string) =>
    new HttpError(
      409,
      field
        ? { error: cause, fields: { [field]: cause.charAt(0).toUpperCase() + cause.slice(1) } }
        : { error: cause },
    ),
  tooLarge: (cause: string) => new HttpError(413, { error: cause }),
  tooFast: (seconds: number, limit?: string) =>
    new HttpError(
      429,
      { error: "too many requests" },
      { ...retryAfter(seconds), ...(limit && { [LIMIT_HEADER]: limit }) },
    ),

  internal: () => new HttpError(500, { error: "internal" }),
  serviceAway: () => new HttpError(502, { error: "service unavailable" }),
  serviceSlow: () => new HttpError(504, { error: "service timed out" }),
  systemLocked: (message: string) =>
    new HttpError(503, { error: "system locked", message }, retryAfter(60)),
  providerAway: () => new HttpError(503, { error: "provider unavailable" }, retryAfter(30)),
  databaseAway: () => new HttpError(503, { error: "database unavailable" }, retryAfter(5)),
  busy: () => new HttpError(503, { error: "server busy" }, retryAfter(1)),
};

export type RefusalCode =
  | "TENANT_SUSPENDED"
  | "TENANT_INACTIVE"
  | "TENANT_DELETED"
  | "USER_LOCKED"
  | "USER_INACTIVE"
  | "EMAIL_NOT_VERIFIED"
  | "LICENSE_USER_LIMIT_REACHED"
  | "SIGN_UP_CLOSED"
  | "JOIN_LINK_MAILED"
  | "TWO_FACTOR_REQUIRED"
  | "PASSKEY_REQUIRED"
  | "RECENT_SIGN_IN_REQUIRED"
  | "OAUTH_NOT_LINKED"
  | "OAUTH_ALREADY_LINKED"
  | "OAUTH_EMAIL_NOT_VERIFIED"
  | "IMPERSONATION_READ_ONLY"
  | "IMPERSONATION_CANNOT_PAY"
  | "IMPERSONATION_CANNOT_SHORTEN_LOG"
  | "IMPERSONATION_CANNOT_CHANGE_ACCOUNT";

/** The first row, or 404. */
export function found<Row>([row]: (Row | undefined)[]): Row {
  if (row === undefined) throw errors.notFound();
  return row;
}
