import { z } from "zod";
import { readAsTenant } from "@/lib/db";
import { byId, noInput } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { accountRoute, OWN, tenantRoute } from "@/lib/http/route";
import { isSignUpClosed } from "../invitations/closed-sign-up";
import { addAccount, removeAccount, resendWelcome, updateAccount } from "./operations";
import { getAccount, listAccounts } from "./queries";
import { meSchema, newUser, seatsSchema, userChange, userSchema } from "./schemas";
import { countSeats } from "./seats";

export const meRoute = accountRoute({
  summary: "Who is signed in, and what they may do",
  ...OWN,
  isForEveryPage: true,
  input: noInput,
  output: meSchema,
  handle: (caller) => ({ ...caller, mayFound: !isSignUpClosed() }),
});

const reading = { permission: "users:read", service: "administration" } as const;
const writing = { permission: "users:write", service: "administration" } as const;

export const userRoutes = {
  seats: tenantRoute({
    ...reading,
    summary: "How many seats are taken, and how many there are",
    input: noInput,
    output: seatsSchema,
    handle: (caller) => readAsTenant(caller, (tx) => countSeats(tx, caller.tenantId)),
  }),
  list: tenantRoute({
    ...reading,
    summary: "List members",
    input: listInput,
    output: pageOf(userSchema),
    handle: (caller, input) =>
      readAsTenant(caller, (tx) => listAccounts(tx, caller.tenantId, input)),
  }),
  get: tenantRoute({
    ...reading,
    summary: "Get a member",
    input: byId,
    output: userSchema,
    handle: (caller, { id }) => readAsTenant(caller, (tx) => getAccount(tx, caller.tenantId, id)),
  }),
  create: tenantRoute({
    ...writing,
    summary: "Add a member, who is mailed a link to set a password",
    input: newUser,
    output: userSchema,
    status: 201,
    handle: addAccount,
  }),
  update: tenantRoute({
    ...writing,
    summary: "Change a member's name, roles or status",
    input: userChange,
    output: userSchema,
    handle: updateAccount,
  }),
  resend: tenantRoute({
    ...writing,
    summary: "Mail a member who has never signed in a new link to set a password",
    input: byId,
    output: z.void(),
    status: 204,
    handle: resendWelcome,
  }),
  delete: tenantRoute({
    ...writing,
    summary: "Remove a member",
    input: byId,
    output: z.void(),
    status: 204,
    handle: removeAccount,
  }),
};
