import { z } from "zod";
import { resendAddressProof } from "@/lib/auth/address-proof";
import { isSignInRecent } from "@/lib/auth/recent-sign-in";
import { browserStep, done, tokenInput } from "@/lib/auth/schemas";
import { email, line, newPassword, noInput, password } from "@/lib/http/fields";
import { accountRoute, OPEN, OWN, publicRoute } from "@/lib/http/route";
import { readTwoFactor } from "../two-factor/operations";
import { hasPasskey } from "../two-factor/owed";
import { meSchema } from "../users/schemas";
import {
  changeName,
  changePassword,
  confirmAddressChange,
  foundAnother,
  requestAddressChange,
  storedPasswordHash,
} from "./operations";

const noAnswer = { ...OWN, output: z.void(), status: 204 } as const;

const securitySchema = z.object({
  hasPassword: z.boolean(),
  hasAuthenticator: z.boolean(),
  recoveryCodesLeft: z.number(),
  /** Whether the tenant, or for staff the platform, demands a second factor. */
  requiresTwoFactor: z.boolean(),
  hasPasskey: z.boolean(),
  /** Whether this session was signed in to within the last hour. */
  isSignInRecent: z.boolean(),
});

export type Security = z.output<typeof securitySchema>;

export const accountRoutes = {
  update: accountRoute({
    ...OWN,
    summary: "Change one's name",
    input: z.object({ name: line() }),
    output: meSchema,
    handle: changeName,
  }),
  security: accountRoute({
    ...OWN,
    summary: "How one's account can sign in",
    input: noInput,
    output: securitySchema,
    handle: async (caller) => ({
      hasPassword: Boolean(await storedPasswordHash(caller)),
      hasPasskey: await hasPasskey(caller),
      isSignInRecent: isSignInRecent(caller),
      ...(await readTwoFactor(caller)),
    }),
  }),
  resendVerification: accountRoute({
    ...noAnswer,
    summary: "Mail a new link that proves one's address",
    input: noInput,
    handle: resendAddressProof,
  }),
  changePassword: accountRoute({
    ...noAnswer,
    summary: "Change one's password, and end one's other sessions",
    input: z.object({ currentPassword: password.optional(), password: newPassword }),
    handle: changePassword,
  }),
  requestAddressChange: accountRoute({
    ...noAnswer,
    summary: "Mail a link to a new address, which then replaces one's own",
    needsRecentSignIn: true,
    input: z.object({ email }),
    handle: requestAddressChange,
  }),
  confirmAddressChange: publicRoute({
    ...OPEN,
    summary: "Take a new address with its mailed token",
    input: tokenInput,
    output: done,
    handle: (_, link) => confirmAddressChange(link),
  }),
  foundAnother: accountRoute({
    ...OWN,
    summary: "Create another organisation, and add its admin account to this browser",
    needsRecentSignIn: true,
    input: z.object({ name: line() }),
    output: browserStep,
    status: 201,
    handle: foundAnother,
  }),
};
