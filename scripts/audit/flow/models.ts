// The helpers that the audit knows by name and does not look into, and what each gives.
import { byEachName, GLOBAL_MODELS } from "./built-ins";
import { call } from "./calls";
import { fieldOf, memberOf, write } from "./fields";
import { hereIn, nativeFunction, newThing, within, type Trace } from "./trace";
import {
  ANY,
  from,
  isData,
  isText,
  leavesOf,
  NOTHING,
  rowsOf,
  union,
  type Origin,
  type Reach,
  type Value,
} from "./values";

/** Undefined leaves the call to be treated as any library's. */
export type Model = (trace: Trace, args: Value[]) => Value | undefined;

const of = (module: string, names: string): string => names.replace(/\S+/g, `${module}.$&`);
const gives =
  (origin: Origin, reach?: Reach): Model =>
  () =>
    from(origin, reach);
const rows: Model = (trace, [table]) => rowsOf(table, trace.context.reach);
const opaque: Model = () => undefined;
const nothing: Model = () => NOTHING;

const inScope =
  (reach: Reach): Model =>
  (trace, args) =>
    within(trace, { reach }, () => call(trace, args.at(-1) ?? NOTHING, [from("handle")]));

/** The workspaces of whichever user it is asked about. */
const workspacesOf = (user: Value | undefined): Value =>
  union([
    from("membership", "user"),
    fieldOf(user, "userId").filter((id) => isData(id) && id.origin === "input"),
  ]);

const membership: Model = (trace, [user]) => {
  const roleIn = nativeFunction(trace, ([id = NOTHING]) => {
    for (const data of leavesOf(id).filter(isData)) data.isChecked = true;
    return from("membership", "user");
  });
  const [tenantId, userId] = ["tenantId", "userId"].map((name) =>
    fieldOf(user, name, hereIn(trace)),
  );
  const fields = Object.entries({ tenantId, userId, roleIn, workspaceIds: workspacesOf(user) });
  return [newThing(trace, { fields: new Map(fields as [string, Value][]) })];
};

/** One holder for each name. What `create` makes is kept like anything else. */
const processWide: Model = (trace, [name = NOTHING, create = NOTHING]) => {
  const holder = trace.named(`processWide ${name.filter(isText).join()}`);
  write(trace, [holder], ANY, call(trace, create, []), name);
  return holder.fields.get(ANY);
};

const enqueue: Model = (trace, [, job, payload]) => {
  for (const name of fieldOf(job, "name").filter(isText))
    trace.payloads.set(name, union([trace.payloads.get(name), payload]));
  return NOTHING;
};

const cacheKey: Model = (_, args) => {
  const isShared = args[1]?.length && args[1].every(isText);
  return union([[{ origin: "cache-key", path: isShared ? ".shared" : "" }], leavesOf(union(args))]);
};

/** `get` is a read in its owner's scope. */
const tenantCache: Model = (trace, [, options]) => {
  const helper = fieldOf(options, "per").includes("user") ? "readAsUser" : "readAsTenant";
  const get = nativeFunction(trace, ([owner = NOTHING, key = NOTHING, compute = NOTHING]) => {
    const args = [owner, key, compute];
    const result = call(trace, [trace.named(`lib/db.${helper}`)], args);
    if (helper === "readAsTenant")
      for (const watcher of trace.watchers)
        watcher.call?.("tenantCache.get", args, result, trace.named(""));
    return result;
  });
  return [newThing(trace, { fields: new Map([["get", get]]) })];
};

function allModels(): Record<string, Model> {
  return {
    ...GLOBAL_MODELS,
    [of("lib/db", "withTenantTx readAsTenant")]: inScope("tenant"),
    [of(
      "lib/db",
      "withUserTx readAsUser withWorkspaceTx readInWorkspaces withProjectTx readInProject",
    )]: inScope("user"),
    [of("lib/auth/account-scope", "withAccountTx readAsAccount")]: inScope("user"),
    [of(
      "lib/db/privileged",
      "withStaffTx readAsStaff withSystemTx withSignInTx readBeforeSignIn withCustodianTx",
    )]: inScope("platform"),
    "lib/db/privileged.withSystemTxFor": (trace, args) =>
      within(trace, { hasLeftBinding: true }, () => inScope("platform")(trace, args)),
    "lib/db/client.runInScope": inScope("platform"),
    "lib/db/client.compiled": (trace, [build = NOTHING]) =>
      within(trace, { reach: undefined }, () => call(trace, build, [from("handle")])),
    [of("lib/db/client", "withSavepoint afterCommit")]: (trace, [work = NOTHING]) =>
      call(trace, work, [from("handle")]),
    "lib/db/client.currentScope": gives("caller"),
    [of("lib/db/client", "runStatement sendWithNext")]: rows,
    [of("lib/db/rows", "listRows getRow")]: rows,
    "lib/db/rows.rowKey": opaque,
    [of("lib/db/tables", "tenantTable tenantOrStaffTable tenantPlusGlobalTable")]: opaque,
    "lib/db/insert-row.insertRow": rows,
    "lib/db/whole-rows.compiledRows": (trace) =>
      nativeFunction(trace, () => from("rows", trace.context.reach)),
    [of("lib/db/pool", "pool reserveConnection")]: gives("rows", "platform"),
    [of("lib/db/transaction", "readOnce Transaction")]: opaque,

    "lib/binding/bind.withBinding": (trace, [, work = NOTHING]) => call(trace, work, []),
    "lib/binding/bind.leaveBinding": (trace, [, work = NOTHING]) =>
      within(trace, { hasLeftBinding: true }, () => call(trace, work, [])),
    "lib/binding/current.currentBinding": gives("caller"),
    [of("lib/binding/current", "holder slotOfPage assertWithinBinding assertMayWiden")]: opaque,

    [of("lib/http/gate", "admit whileAdmitted runRoute")]: gives("caller"),
    "lib/http/identify.identify": gives("caller"),
    [of("lib/http/serve", "serve serveFile")]: opaque,
    "lib/http/serve.serveStream": (trace, [pick = NOTHING]) =>
      void call(trace, pick, [from("input")]),
    "lib/http/serve-next-auth.serveNextAuth lib/http/load.serverAction": opaque,
    [of("lib/http/load", "load tryLoad loadIfAllowed")]: gives("rows", "user"),
    [of("@tanstack/react-query", "useQuery useInfiniteQuery useSuspenseQuery")]: gives(
      "rows",
      "user",
    ),
    [of("lib/http/rate-limit", "spend spendChains isWithin refund refundAll forget")]: nothing,
    "lib/http/input.readBody lib/http/input.readJsonObject": gives("input"),
    "next/headers.headers": gives("input"),
    "next/headers.cookies": (trace) => [
      newThing(trace, {
        rest: from("input"),
        fields: new Map([["set", [memberOf(trace.named("cookieStore"), "set")]]]),
      }),
    ],

    "lib/secrets.decrypt jose.jwtVerify jose.jwtDecrypt next-auth/jwt.decode": gives("credential"),
    [of("lib/auth/session-token", "readSessionCredentials readCookieClaims")]: gives("credential"),
    "lib/auth/tenant-token.verifyTenantToken": gives("credential"),
    "lib/secrets.encrypt": (_, args) => leavesOf(union(args)),
    "lib/features/workspaces/membership.membershipOf": membership,
    [of("lib/features/workspaces/operations", "allWorkspaces listWorkspaces getWorkspace")]: (
      _,
      [user],
    ) => workspacesOf(user),

    "lib/cache/key.cacheKey": cacheKey,
    "lib/cache/tenant-cache.tenantCache": tenantCache,
    "lib/cache/redis-store.redisStore lib/cache/memory-store.memoryStore": opaque,
    "lib/cache/query-key.queryKey": gives("query-key"),
    "lib/cache/redis.redis": (trace) => [trace.named("ioredis.Redis()")],
    "lib/features/audit/record.audit lib/events/event.emit": nothing,
    "lib/mail/outbox.readOutbox": gives("rows", "platform"),
    "lib/jobs/job.enqueue": enqueue,
    // Each job is run by itself.
    "lib/jobs/worker.startWorker lib/jobs/drain.drainJobs lib/jobs/drain.drainPatiently": nothing,
    "lib/process-wide.processWide": processWide,

    "lib/storage/objects.store": (trace) => [trace.named("lib/storage/disk-store.diskStore")],
    [of("lib/storage/disk-store", "diskStore openObject writeObject")]: opaque,
    "lib/storage/s3-store.s3Store lib/storage/table.storedObjects": opaque,
    "lib/storage/store.pathOf lib/storage/store.prefixOf": (_, [key = NOTHING]) =>
      union([from("cache-key"), leavesOf(key)]),
    "lib/storage/temp-file.withTempFile": (trace, args) =>
      call(trace, union(args), [from("private")]),
    "lib/secrets.randomToken crypto.randomUUID crypto.randomBytes": gives("private"),
    "fs.mkdtempSync fs/promises.mkdtemp fs.promises.mkdtemp": gives("private"),

    // These only save the audit time.
    [of("lib/log", "log addLogContext")]: nothing,
    "lib/settings.settings": gives("setting"),
    "lib/settings.requiredSetting": (_, [name]) =>
      fieldOf(from("setting"), name?.find(isText) ?? ""),
  };
}

let models: Map<string, Model> | undefined;

export function modelOf(name: string): Model | undefined {
  return (models ??= byEachName(allModels())).get(name);
}
