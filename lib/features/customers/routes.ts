import { z } from "zod";
import { csvOptions, MOST_MEGABYTES, MOST_ROWS, previewOf } from "@/lib/csv/options";
import { byId, noInput } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { tenantFileRoute, tenantRoute } from "@/lib/http/route";
import { incomingWebhookRoute } from "../incoming-webhook-keys/incoming-webhook-route";
import { defineShare } from "../row-sharing/define-share";
import { exportCustomers, importCustomers, previewCustomers } from "./csv";
import {
  createCustomer,
  deleteCustomer,
  getCustomer,
  listCustomers,
  summariseCustomers,
  updateCustomer,
} from "./operations";
import { customerChange, customerSchema, customerSummary, newCustomer } from "./schemas";
import { customers } from "./table";

const reading = { permission: "customers:read", service: "customers" } as const;
const writing = { permission: "customers:write", service: "customers" } as const;
const takingCsv = {
  ...writing,
  input: csvOptions(newCustomer),
  takes: { type: "text/csv", mostMegabytes: MOST_MEGABYTES },
};

export const customerRoutes = {
  list: tenantRoute({
    ...reading,
    summary: "List customers",
    input: listInput,
    output: pageOf(customerSchema),
    handle: listCustomers,
  }),
  summary: tenantRoute({
    ...reading,
    summary: "Count customers",
    input: noInput,
    output: customerSummary,
    handle: summariseCustomers,
  }),
  get: tenantRoute({
    ...reading,
    summary: "Get a customer",
    input: byId,
    output: customerSchema,
    handle: getCustomer,
  }),
  create: tenantRoute({
    ...writing,
    summary: "Create a customer",
    input: newCustomer,
    output: customerSchema,
    status: 201,
    handle: createCustomer,
  }),
  importLimits: tenantRoute({
    ...writing,
    summary: "How large a CSV file may be",
    input: noInput,
    output: z.object({ rows: z.number(), megabytes: z.number() }),
    handle: () => ({ rows: MOST_ROWS, megabytes: MOST_MEGABYTES }),
  }),
  previewImport: tenantFileRoute({
    ...takingCsv,
    gives: previewOf(customerSchema.pick({ name: true, email: true, notes: true }).partial()),
    summary: "How a CSV file would be read, and what is wrong with it",
    answer: async (caller, options, file) =>
      Response.json(await previewCustomers(caller, options, file)),
  }),
  import: tenantFileRoute({
    ...takingCsv,
    gives: z.object({ imported: z.number(), warnings: z.array(z.string()).optional() }),
    summary: "Add the customers in a CSV file: all, or none",
    answer: async (caller, options, file) =>
      Response.json(await importCustomers(caller, options, file)),
  }),
  export: tenantFileRoute({
    ...reading,
    gives: "text/csv",
    summary: "Download all customers as CSV",
    input: noInput,
    answer: exportCustomers,
  }),
  update: tenantRoute({
    ...writing,
    summary: "Change a customer",
    input: customerChange,
    output: customerSchema,
    handle: updateCustomer,
  }),
  delete: tenantRoute({
    ...writing,
    summary: "Delete a customer",
    input: byId,
    output: z.void(),
    status: 204,
    handle: deleteCustomer,
  }),
};

export const customerShare = defineShare({
  ...writing,
  name: "customers",
  table: customers,
  // Not the notes, which are written for colleagues.
  output: customerSchema.pick({ name: true, email: true, createdAt: true, updatedAt: true }),
});

export const customerFormRoute = incomingWebhookRoute({
  summary: "Add a customer from a form service",
  source: "customer-form",
  service: "customers",
  input: newCustomer,
  handle: createCustomer,
});
