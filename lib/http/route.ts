import type { z } from "zod";
import type { Service } from "../features/licenses/services";
import type { StaffPermission, TenantPermission } from "../features/roles/catalogue";
import type { Caller, StaffCaller, TenantCaller, Visitor } from "./caller";
import type { LimitName } from "./rate-limit";

type Audience = "tenant" | "staff" | "account" | "public";

interface Rules<Permission> {
  summary: string;
  /** "self" admits everyone who is signed in, role or none. There is no default. */
  permission: Permission;
  service: Service;
  /** The frame of every page loads it, so an impersonation's reads of it are not recorded. */
  isForEveryPage?: true;
  /** An access token needs the verb `admin` for it, as for every change in the service `administration`. */
  governsAccess?: true;
  /** For what changes how an account signs in. No access token passes this. */
  needsRecentSignIn?: true;
  /** For what hands out power, or data in bulk. A browser needs a recent sign-in; a program does not. */
  isSensitive?: true;
}

/** What the gate needs to know of a route. */
export interface GateRules extends Rules<string> {
  audience: Audience;
  limit?: LimitName | null;
}

interface Definition<
  Who,
  Permission,
  Input extends z.ZodObject,
  Output extends z.ZodType,
> extends Rules<Permission> {
  /** The path's parameters, with the query string (GET, DELETE) or the JSON body (the rest). */
  input: Input;
  /** The answer passes through this, so a column that it does not name cannot get out. */
  output: Output;
  status?: 201 | 204;
  /** For the rare route whose status depends on its answer. */
  statusOf?(output: z.output<Output>): 201 | 202;
  handle(
    who: Who,
    input: z.output<Input>,
    headers: Headers,
  ): Promise<z.input<Output>> | z.input<Output>;
}

export interface Route<
  Input extends z.ZodObject = z.ZodObject,
  Output extends z.ZodType = z.ZodType,
>
  extends Definition<Caller | Visitor, string, Input, Output>, GateRules {}

function routeFor<Who extends Caller | Visitor, Permission extends string, More = unknown>(
  audience: Audience,
) {
  return <Input extends z.ZodObject, Output extends z.ZodType>(
    definition: Definition<Who, Permission, Input, Output> & More,
  ): Route<Input, Output> => ({ ...definition, audience });
}

/** For a tenant's users, under /api/v2/:tenant and /api/v1. */
export const tenantRoute = routeFor<TenantCaller, TenantPermission | "self">("tenant");

/** For staff, under /api/v2/sys. */
export const staffRoute = routeFor<StaffCaller, StaffPermission>("staff");

/** For one's own account, whether in a tenant or on the staff. */
export const accountRoute = routeFor<Caller, "self">("account");

/** For anyone. It must name the rate limit that applies to each client address. */
export const publicRoute = routeFor<Visitor, "public", { limit: LimitName | null }>("public");

/** What the routes of one's own account, and those of signing in, have in common. */
export const OWN = { permission: "self", service: "account" } as const;
export const OPEN = { permission: "public", service: "account", limit: "visitor" } as const;

interface StreamDefinition<Who, Permission> extends Rules<Permission> {
  /** What an access token's scope must name. */
  resource?: string;
  /** For the API's description, where `stream` itself reads and answers JSON. */
  json?: { query: z.ZodObject; body: z.ZodType; answer: z.ZodType };
  stream(who: Who, request: Request): Promise<Response>;
}

interface FileDefinition<Who, Permission, Input extends z.ZodObject> extends Rules<Permission> {
  /** The path's parameters, with the query string. */
  input: Input;
  /** With this, its body is a file. */
  takes?: { type: string; mostMegabytes: number };
  /** The media type of the file that it answers with, or the schema of its JSON. */
  gives: string | z.ZodType;
  answer(who: Who, input: z.output<Input>, body: Buffer): Promise<Response>;
}

/** A route that takes or gives a file, where others have JSON. */
export interface FileRoute
  extends FileDefinition<Caller | Visitor, string, z.ZodObject>, GateRules {}

function fileRouteFor<Who extends Caller, Permission extends string>(audience: Audience) {
  return <Input extends z.ZodObject>(
    definition: FileDefinition<Who, Permission, Input>,
  ): FileRoute => ({ ...definition, audience });
}

export const tenantFileRoute = fileRouteFor<TenantCaller, TenantPermission | "self">("tenant");
export const staffFileRoute = fileRouteFor<StaffCaller, StaffPermission>("staff");

/** A route whose bodies are bytes, of any size, and so have no schema. It passes the same gate. */
export interface StreamRoute extends StreamDefinition<Caller | Visitor, string>, GateRules {}

export function accountStreamRoute(definition: StreamDefinition<Caller, "self">): StreamRoute {
  return { ...definition, audience: "account" };
}

export function publicStreamRoute(
  definition: StreamDefinition<Visitor, "public"> & { limit: LimitName | null },
): StreamRoute {
  return { ...definition, audience: "public" };
}
