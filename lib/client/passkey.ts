import {
  startAuthentication,
  type PublicKeyCredentialRequestOptionsJSON,
} from "@simplewebauthn/browser";
import type { BrowserStep } from "../auth/schemas";
import { callApi } from "./api";
import { explainPasskeyError } from "./describe-error";

const PATH = "/api/v1/auth/passkey";

export async function offerPasskey(tenant?: string): Promise<BrowserStep> {
  const optionsJSON = await callApi<PublicKeyCredentialRequestOptionsJSON>("POST", PATH);
  const credential = await startAuthentication({ optionsJSON }).catch(explainPasskeyError);
  return callApi<BrowserStep>("PUT", PATH, { credential, tenant }).catch(explainPasskeyError);
}
