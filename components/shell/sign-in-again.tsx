"use client";

import { useEffect, useState } from "react";
import { onSignInNeeded } from "@/lib/client/api";
import { onDemand } from "../ui/on-demand";

interface Waiting {
  isPasskeyDemanded: boolean;
  resolve: (isSignedIn: boolean) => void;
}

const useDialogCode = onDemand(() => import("./sign-in-again-dialog"));

/** Opens over whatever is on the screen while requests wait for a newer sign-in. */
export function SignInAgain() {
  const [waiting, setWaiting] = useState<Waiting[]>([]);
  useEffect(
    () =>
      onSignInNeeded(
        (how) => new Promise((resolve) => setWaiting((others) => [...others, { ...how, resolve }])),
      ),
    [],
  );
  const code = useDialogCode(waiting.length > 0);
  if (!code || waiting.length === 0) return null;

  function end(isSignedIn: boolean): void {
    for (const { resolve } of waiting) resolve(isSignedIn);
    setWaiting((all) => all.filter((request) => !waiting.includes(request)));
  }
  return (
    <code.SignInAgainDialog
      isPasskeyDemanded={waiting.some(({ isPasskeyDemanded }) => isPasskeyDemanded)}
      onEnd={end}
    />
  );
}
