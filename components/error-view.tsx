"use client";

import { TriangleAlert } from "lucide-react";
import { Button } from "./ui/button";
import { EmptyState } from "./ui/empty-state";

export function ErrorView({ error, retry }: { error?: Error; retry: () => void }) {
  const action = <Button onClick={retry}>Try again</Button>;
  return (
    <EmptyState level={1} icon={<TriangleAlert />} title="Something went wrong" action={action}>
      {(process.env.NODE_ENV === "development" && error?.message) ||
        "This page could not be shown."}
    </EmptyState>
  );
}
