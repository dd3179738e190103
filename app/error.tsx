"use client";

import { ErrorView } from "@/components/error-view";
import { FullPage } from "@/components/full-page";

export default function ErrorPage({ error, retry }: { error?: Error; retry: () => void }) {
  return (
    <FullPage>
      <ErrorView error={error} retry={retry} />
    </FullPage>
  );
}
