import { z } from "zod";
import { clearable, id, instant, shownAddress, text } from "@/lib/http/fields";
import { PLAN_NAMES } from "../licenses/plans";
import { paidPlanName, seatCap, serviceList } from "../licenses/schemas";

export const newUpgradeRequest = z.object({
  plan: paidPlanName,
  services: serviceList,
  maxUsers: seatCap,
  message: clearable(text(2000)),
});

export const upgradeRequestSchema = z.object({
  id,
  tenantId: id,
  plan: z.enum(PLAN_NAMES),
  services: z.array(z.string()),
  maxUsers: z.number(),
  message: z.string().nullable(),
  askedByEmail: shownAddress,
  createdAt: instant,
});

export type UpgradeRequest = z.output<typeof upgradeRequestSchema>;
