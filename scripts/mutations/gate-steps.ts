// What `npm run test:mutations` knows of the gate. Mend it here when the gate's source changes.

/** In these, every `if (…) throw`, and every call of a check, is found by its syntax. */
export const GATE_FILES = [
  "lib/http/gate.ts",
  "lib/http/identify.ts",
  "lib/auth/standing.ts",
  "lib/auth/facts.ts",
  "lib/auth/session-token.ts",
  "lib/auth/recent-sign-in.ts",
  "lib/features/impersonation/supervise.ts",
  "lib/features/two-factor/owed.ts",
];

export const CHECK = /^(assert[A-Z]\w*|spend|superviseImpersonation)$/;

const [GATE, SESSION_TOKEN, TOKENS, SERVICE_TOKENS, IMPERSONATION] = [
  "lib/http/gate.test.ts",
  "lib/auth/session-token.test.ts",
  "lib/features/tokens/tokens.test.ts",
  "lib/features/service-tokens/service-tokens.test.ts",
  "lib/features/impersonation/impersonation.test.ts",
];

/** The tests that are asked. */
export const GATE_TESTS = [
  GATE,
  SESSION_TOKEN,
  TOKENS,
  SERVICE_TOKENS,
  IMPERSONATION,
  "lib/features/two-factor/two-factor.test.ts",
  "lib/features/account/account.test.ts",
  "tests/launcher/outside.test.ts",
];

/** Each step by what its refusal says. One that matches no refusal has moved, and fails the command. */
export const REFUSALS = {
  credentials: /authRequired|!claims|!facts\b(?!\.)/,
  "same origin": /crossOrigin/,
  "system lock": /systemLocked|assertMayEnter/,
  "user lock": /USER_LOCKED/,
  impersonation: /impersonat|staff\??\./i,
  session: /isCredentialLive/,
  "tenant access": /isSelected|caller\.tenant\)/,
  "tenant status": /TENANT_|assertTenantIsActive/,
  subscription: /subscriptionRequired/,
  permission: /permissions\.includes/,
  "second factor": /TWO_FACTOR_REQUIRED|PASSKEY_REQUIRED|Factors/,
  "token scopes": /workspaceIds\.length|isForPeople|!session\)/,
  "rate limit": /spend\(/,
  "recent sign-in": /RECENT_SIGN_IN_REQUIRED|assertRecent/,
};

export interface Replacement {
  step: string;
  file: string;
  /** The whole of an expression. Spaces, line breaks and trailing commas do not count. */
  find: string;
  /** What takes its place. Without this it is a Drizzle condition, which then always holds. */
  by?: string;
  testedIn: string;
}

const inFacts = { file: "lib/auth/facts.ts", testedIn: GATE };
const inScopes = { step: "token scopes", file: "lib/features/tokens/scopes.ts", testedIn: TOKENS };

/** The parts of steps that are not refusals themselves. */
export const REPLACEMENTS: Replacement[] = [
  {
    ...inFacts,
    step: "token version",
    find: "tokenVersion === issuedAtVersion",
    by: "issuedAtVersion !== undefined",
  },
  { ...inFacts, step: "session", find: 'status === "ACTIVE"', by: "true" },
  { ...inFacts, step: "session", find: "!deletedAt", by: "true" },
  { ...inFacts, step: "session", find: "gt(table.expiresAt, sql`now()`)" },
  { ...inFacts, step: "session", find: 'eq(sessions.id, sql.placeholder("sid"))' },
  {
    ...inFacts,
    step: "credentials",
    find: "eq(tokens.hash, tokenHash)",
    testedIn: TOKENS,
  },
  {
    ...inFacts,
    step: "credentials",
    find: "eq(serviceTokens.hash, tokenHash)",
    testedIn: SERVICE_TOKENS,
  },
  {
    ...inFacts,
    step: "credentials",
    find: "gt(serviceTokens.oldTokenUntil, sql`now()`)",
    testedIn: SERVICE_TOKENS,
  },
  {
    step: "second factor",
    file: "lib/auth/standing.ts",
    find: 'session?.method === "verified-passkey"',
    by: 'session?.method.endsWith("passkey")',
    testedIn: GATE,
  },
  {
    step: "credentials",
    file: "lib/auth/session-token.ts",
    find: "{ maxAge }",
    by: "{}",
    testedIn: SESSION_TOKEN,
  },
  { ...inScopes, find: "have.resource === need.resource", by: "true" },
  { ...inScopes, find: "have.level >= need.level", by: "true" },
  { ...inScopes, find: "have.id === need.id", by: "true" },
  {
    ...inScopes,
    find: 'route.governsAccess || route.service === "administration"',
    by: "false",
  },
  {
    step: "same origin",
    file: "lib/http/same-origin.ts",
    find: 'site === "same-origin"',
    by: "true",
    testedIn: GATE,
  },
  {
    step: "impersonation",
    file: "lib/features/impersonation/supervise.ts",
    find: "audit(caller, event)",
    by: "Promise.resolve()",
    testedIn: IMPERSONATION,
  },
  {
    step: "output filter",
    file: "lib/http/gate.ts",
    find: "route.output.parse(await route.handle(who, input, request.headers))",
    by: "await route.handle(who, input, request.headers)",
    testedIn: GATE,
  },
];
