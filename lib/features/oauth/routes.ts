import { z } from "zod";
import { readAsAccount, withAccountTx } from "@/lib/auth/account-scope";
import { sessionOf } from "@/lib/auth/recent-sign-in";
import { linkRequest } from "@/lib/auth/schemas";
import { listOwn, ownKey } from "@/lib/db/user-rows";
import { homeOf } from "@/lib/home";
import { errors, found } from "@/lib/http/errors";
import { byId, id, instant, noInput, shownAddress, text } from "@/lib/http/fields";
import { listInput, pageOf } from "@/lib/http/paging";
import { accountRoute, OPEN, OWN, publicRoute } from "@/lib/http/route";
import { recordCredentialChange } from "../account/notify";
import { leaveForProvider } from "./intent";
import { configuredProviders } from "./providers";
import { oauthLinks } from "./table";

const providerSchema = z.object({ id: z.string(), name: z.string() });
const linkSchema = z.object({ id, name: z.string(), email: shownAddress, createdAt: instant });
const leaving = { output: z.object({ url: z.string() }) };
const provider = text(32);

export type ProviderChoice = z.output<typeof providerSchema>;
export type OAuthLink = z.output<typeof linkSchema>;

/** A link outlives its provider's settings, and is then shown by its issuer. */
function nameOf(issuer: string): string {
  return configuredProviders().find((known) => known.issuer === issuer)?.name ?? issuer;
}

export const oauthRoutes = {
  providers: publicRoute({
    ...OPEN,
    summary: "The providers that are set up",
    input: noInput,
    output: z.array(providerSchema),
    handle: configuredProviders,
  }),
  signIn: publicRoute({
    ...OPEN,
    ...leaving,
    summary: "Begin to sign a browser in through a provider",
    input: linkRequest
      .omit({ email: true })
      .extend({ provider, hasAccount: z.boolean().optional() }),
    handle: (_, intent) => leaveForProvider(intent),
  }),

  list: accountRoute({
    ...OWN,
    summary: "List the outside accounts that are linked to one's own",
    input: listInput,
    output: pageOf(linkSchema),
    async handle(caller, input) {
      const page = await readAsAccount(caller, (tx) => listOwn(tx, oauthLinks, input));
      return { ...page, data: page.data.map((link) => ({ ...link, name: nameOf(link.provider) })) };
    },
  }),
  link: accountRoute({
    ...OWN,
    ...leaving,
    summary: "Begin to link an outside account, in a browser",
    needsRecentSignIn: true,
    input: z.object({ provider }),
    handle(caller, { provider }) {
      if (!caller.user.emailVerified) throw errors.refused("EMAIL_NOT_VERIFIED");
      return leaveForProvider({
        provider,
        linkingSession: sessionOf(caller).id,
        next: `${homeOf(caller)}/account/security`,
      });
    },
  }),
  unlink: accountRoute({
    ...OWN,
    summary: "Unlink an outside account",
    needsRecentSignIn: true,
    input: byId,
    output: z.void(),
    status: 204,
    handle: (caller, { id }) =>
      withAccountTx(caller, async (tx) => {
        const { provider, email } = found(
          await tx.delete(oauthLinks).where(ownKey(oauthLinks, id)).returning(),
        );
        const event = {
          action: "delete",
          resource: "oauth-links",
          resourceId: id,
          payload: { name: nameOf(provider), email },
        };
        await recordCredentialChange(
          tx,
          caller,
          event,
          `${nameOf(provider)} was unlinked from your account`,
        );
      }),
  }),
};
