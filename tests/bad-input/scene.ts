// Who calls an operation, and a call that it would accept, about rows that exist.
import { declarations, FORMATS, insertSampleRow } from "../contract/samples";
import { endpoints } from "../contract/endpoints";
import { newTarget } from "../contract/rows";
import { newEmail, newMember, newStaff, newTenant, PASSWORD } from "../support/accounts";
import type { Staff, Tenant } from "../support/accounts";
import { ORIGIN, statusOf } from "../support/api";
import { owner, sqlState, unique } from "../support/database";
import { send, type Call } from "./call";
import { described, type Described } from "./description";
import { PREPARATIONS } from "./preparations";

async function roomyTenant() {
  const tenant = await newTenant();
  await owner`update licenses set max_users = 1000 where tenant_id = ${tenant.tenantId}`;
  return tenant;
}

const stands = async ({ api }: Tenant | Staff) =>
  (await statusOf(api.get("/api/v1/audit-events?limit=1"))) === 200;

export class Scene {
  tenant!: Tenant;
  staff!: Staff;
  /** The last that any list gave out. */
  cursor?: string;

  /** Undoes a lock or a policy, and replaces a caller who has been signed out, locked or deleted. */
  async mend() {
    await owner`with locks as (delete from system_lock) delete from staff_policy`;
    if (!this.staff || (await statusOf(this.staff.api.get("/api/v1/me"))) !== 200)
      this.staff = await newStaff();
    if (!this.tenant || !(await stands(this.tenant))) await this.changeTenant();
  }

  async changeTenant() {
    this.tenant = await roomyTenant();
  }

  /** What a schema cannot say about a field, its name does. */
  fill = (name: string, { anyOf, ...rest }: any): any => {
    const schema = { ...rest, ...anyOf?.[0] };
    const byName: Record<string, unknown> = {
      password: PASSWORD,
      currentPassword: PASSWORD,
      tenant: this.tenant.slug,
      tenantId: this.tenant.tenantId,
      userId: this.tenant.userId,
      role: "TENANT_USER",
      provider: "github",
      service: "echo",
      cursor: this.cursor,
      emailDomain: `${unique()}.example`,
    };
    if (schema.type === "object") {
      const names: string[] = schema.required ?? [];
      return Object.fromEntries(names.map((key) => [key, this.fill(key, schema.properties[key])]));
    }
    if (schema.type === "array") return schema.minItems ? [this.fill("", schema.items)] : [];
    if (schema.type === "boolean") return false;
    if (/integer|number/.test(schema.type)) return Math.max(schema.minimum ?? 1, 1);
    if (schema.examples) return schema.examples[0] + unique();
    return schema.const ?? schema.enum?.[0] ?? byName[name] ?? (FORMATS[schema.format] ?? unique)();
  };

  /** The ids in a path of the staff's: the scene's tenant, or a row made for the purpose. */
  private async staffIds(path: string): Promise<Record<string, string>> {
    const [, collection, name] = /^(.*\/([\w-]+))\/\{id\}/.exec(path) ?? [];
    if (!collection) return {};
    if (name === "tenants") {
      const member = path.includes("{userId}") && (await newMember(this.tenant));
      return { id: this.tenant.tenantId, ...(member && { userId: member.userId }) };
    }
    const creator = described.find(({ label }) => label === `POST ${collection}`);
    if (creator) return { id: (await send(await this.validCall(creator))).body.id };
    return { id: (await insertSampleRow(tableAt(collection)!, this.tenant)).id };
  }

  private async tenantIds({ method, path }: Described): Promise<Record<string, string>> {
    const label = `${method} ${path.replace(/\{(\w+)\}/g, "[$1]")}`;
    const endpoint = endpoints.find((each) => each.label === label);
    if (!endpoint?.hasId) return {};
    const { id, childId } = await newTarget(endpoint, this.tenant);
    const [, child] = /\{id\}.*\{(\w+)\}/.exec(path) ?? [];
    return { id: id!, ...(child && { [child]: childId! }) };
  }

  /** Gives a list a second page, so that there is a real cursor to spoil. */
  async fillList({ path }: Described) {
    const table = tableAt(path);
    // Not every table takes a made-up row, or a second one. Such a list gets another's cursor.
    for (let row = 0; table && row < 2; row++) await sqlState(insertSampleRow(table, this.tenant));
  }

  /** In a new tenant if this one will not do: it may have as many webhooks as it can, say. */
  validCall(operation: Described): Promise<Call> {
    return this.makeCall(operation).catch(async () => {
      await this.changeTenant();
      return this.makeCall(operation);
    });
  }

  private async makeCall(operation: Described): Promise<Call> {
    const { method, path, mediaType, label } = operation;
    const isForStaff = path.includes("/sys/");
    const ids = await (isForStaff ? this.staffIds(path) : this.tenantIds(operation));
    const { token } = isForStaff ? this.staff : this.tenant;
    const call: Call = {
      method,
      path,
      params: { tenant: this.tenant.slug, service: "echo", path: "items", ...ids },
      query: this.fill("", operation.query),
      headers: {
        authorization: `Bearer ${token}`,
        cookie: `authjs.session-token=${token}`,
        origin: ORIGIN,
        "content-type": mediaType,
      },
      json: operation.json && this.fill("", operation.json),
      bytes:
        mediaType && !operation.json ? Buffer.from(`name,email\nAnn,${newEmail()}`) : undefined,
    };
    await PREPARATIONS[label]?.(call, this);
    return call;
  }
}

/** A resource is named after its table. */
function tableAt(path: string) {
  const name = path.split("/").at(-1)!.replaceAll("-", "_");
  return declarations.find((table) => table.name === name && table.tenantColumn === "tenant_id");
}
