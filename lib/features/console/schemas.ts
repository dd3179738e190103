import { z } from "zod";
import {
  clearable,
  email,
  id,
  instant,
  internationalEmail,
  line,
  shownAddress,
  text,
} from "@/lib/http/fields";
import { listInput } from "@/lib/http/paging";
import { licenseSchema, licenseTerms, planName } from "../licenses/schemas";
import { subscriptionSchema } from "../licenses/subscription";
import { roleReferences } from "../roles/choice";
import { emailDomain } from "../tenants/email-domain";
import { isUsableSlug } from "../tenants/slug";
import { ALL_TENANT_STATUSES, TENANT_KINDS, TENANT_STATUSES } from "../tenants/table";
import { upgradeRequestSchema } from "../upgrade-requests/schemas";
import { seatsSchema } from "../users/schemas";

export const tenantStatus = z.enum(
  TENANT_STATUSES,
  `Must be one of: ${TENANT_STATUSES.join(", ")}`,
);

export const slug = text(64)
  .regex(/^[A-Za-z0-9_-]+$/, "Must be letters, digits, - or _")
  .toLowerCase()
  .refine(isUsableSlug, "Is reserved, or shaped like an id");

const daysError = "Must be a whole number of days from 0 to 3650";

export const tenantFilters = listInput.extend({
  status: z
    .enum(ALL_TENANT_STATUSES, `Must be one of: ${ALL_TENANT_STATUSES.join(", ")}`)
    .optional(),
  plan: planName.optional(),
  /** Tenants whose licence is in force, ends within this many days, and has none to follow it. */
  expiresWithin: z.coerce
    .number<string | number>(daysError)
    .int(daysError)
    .min(0, daysError)
    .max(3650, daysError)
    .optional(),
});

const allowDomainJoin = z.boolean("Must be true or false").optional();

export const newTenant = z.object({
  name: line(),
  slug: clearable(slug),
  adminEmail: email,
  adminName: clearable(line()),
  emailDomain: clearable(emailDomain),
  allowDomainJoin,
  license: licenseTerms,
});

const MOST_METADATA = 16_384;

function hasOnlyExactNumbers(value: unknown): boolean {
  if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  return typeof value !== "object" || Object.values(value ?? {}).every(hasOnlyExactNumbers);
}

export const tenantChange = z.object({
  id,
  name: line().optional(),
  slug: slug.optional(),
  adminEmail: email.optional(),
  emailDomain: clearable(emailDomain),
  allowDomainJoin,
  retentionDays: z.int(daysError).min(0, daysError).max(3650, daysError).optional(),
  technicalContacts: z
    .array(z.object({ name: line(), email: internationalEmail }), "Must be a list")
    .max(20, "Must be at most 20")
    .optional(),
  quotas: z
    .record(
      line(64),
      z.int("Must be a whole number").min(0, "Must not be negative"),
      "Must be named numbers",
    )
    .refine((quotas) => Object.keys(quotas).length <= 50, "Must be at most 50")
    .optional(),
  metadata: z
    .record(z.string(), z.unknown(), "Must be a JSON object")
    .refine(
      (value) => JSON.stringify(value).length <= MOST_METADATA,
      `Must be at most ${MOST_METADATA} characters`,
    )
    .refine(hasOnlyExactNumbers, "Has a number too large to keep exactly; put it in quotes")
    .optional(),
});

const tenantSummary = z.object({
  id,
  slug: z.string(),
  name: z.string(),
  status: z.enum(ALL_TENANT_STATUSES),
  kind: z.enum(TENANT_KINDS),
  emailDomain: shownAddress.nullable(),
  adminEmail: shownAddress,
  createdAt: instant,
  subscription: subscriptionSchema,
});

export const listedTenant = tenantSummary.extend({
  userCount: z.number(),
  /** The first few. */
  users: z.array(z.object({ id, name: z.string(), email: shownAddress })),
});

export const tenantDetail = tenantSummary.extend({
  allowDomainJoin: z.boolean(),
  technicalContacts: z.array(z.object({ name: z.string(), email: shownAddress })),
  quotas: z.record(z.string(), z.number()),
  metadata: z.record(z.string(), z.unknown()),
  createdBy: id.nullable(),
  retentionDays: z.number(),
  /** Set while it is deleted. */
  erasesAt: instant.nullable(),
  seats: seatsSchema,
  /** The one that names the plan. */
  license: licenseSchema.nullable(),
  /** Newest first. */
  licenses: z.array(licenseSchema),
  upgradeRequest: upgradeRequestSchema.nullable(),
});

export const moveOrder = z.object({
  id,
  userId: id,
  /** The new tenant's id or slug. */
  to: line(64).toLowerCase(),
  role: line().optional().meta({ default: "TENANT_USER" }),
  /** In the preview's query, with commas between. */
  roles: z
    .union(
      [
        roleReferences,
        text(2000)
          .transform((list) => list.split(","))
          .pipe(roleReferences),
      ],
      "Must be a list of roles",
    )
    .optional(),
});

const rowsByTable = z.record(z.string(), z.number());

export const movePreview = z.object({
  to: z.object({ id, slug: z.string(), name: z.string() }),
  role: z.string(),
  roles: z.array(z.string()).optional(),
  moves: rowsByTable,
  /** Of the files that move. */
  bytes: z.number(),
  ends: rowsByTable,
  /** The tenant's rows that point at the user. */
  stays: rowsByTable,
  /** What would make the move fail. */
  obstacles: z.array(z.string()),
});

export const listedRequest = upgradeRequestSchema.extend({ tenantName: z.string() });

const series = z.array(z.object({ month: z.string(), count: z.number() }));

export const overviewSchema = z.object({
  tenants: z.number(),
  onTrial: z.number(),
  paying: z.number(),
  /** Tenants that have had a trial, and those of them that took a subscription after it. */
  everTried: z.number(),
  everConverted: z.number(),
  expiringIn30Days: z.number(),
  openRequests: z.number(),
  /** Twelve months each: up to this one, and for expiries from this one on. */
  newTenants: series,
  newTrials: series,
  conversions: series,
  expiries: series,
});

export type MoveOrder = z.output<typeof moveOrder>;
export type MovePreview = z.output<typeof movePreview>;
export type TenantFilters = z.output<typeof tenantFilters>;
export type NewTenant = z.output<typeof newTenant>;
export type TenantChange = z.output<typeof tenantChange>;
export type ListedTenant = z.output<typeof listedTenant>;
export type TenantDetail = z.output<typeof tenantDetail>;
export type ListedRequest = z.output<typeof listedRequest>;
export type Overview = z.output<typeof overviewSchema>;
