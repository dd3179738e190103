import { Clock } from "lucide-react";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import type { z } from "zod";
import type { byToken, SharedFrame } from "@/lib/features/row-sharing/schemas";
import { tryLoad } from "@/lib/http/load";
import type { Route } from "@/lib/http/route";
import { Identity } from "../ui/avatar";
import { Card } from "../ui/card";
import { EmptyState } from "../ui/empty-state";
import { Notice } from "../ui/notice";
import { Time } from "../ui/time";

interface SharedPageProps<Data> {
  /** The `view` of a `defineShare`. */
  route: Route<typeof byToken, z.ZodType<SharedFrame & { data: Data }>>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
  /** What the row is, such as "Invoice". */
  kind: string;
  title: (data: Data) => string;
  children: (data: Data) => ReactNode;
}

/** A share link's page. It never redirects, which would carry the token into another address. */
export async function SharedPage<Data>(props: SharedPageProps<Data>) {
  const { route, searchParams, kind, title, children } = props;
  const token = (await searchParams).token?.toString();
  const { data: shared, error } = await tryLoad(route, {}, { token });
  if (error) {
    if ([400, 404].includes(error.status)) notFound();
    if (error.status === 500) throw error;
    return (
      <EmptyState level={1} icon={<Clock />} title="This cannot be shown just now">
        Try again in a minute.
      </EmptyState>
    );
  }
  return (
    <article className="space-y-4">
      <Identity name={shared.organization} detail="has shared this with you" />
      <Card className="p-0 shadow-xs">
        <header className="border-b p-5 sm:p-6">
          <p className="text-[13px] text-muted">{kind}</p>
          <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">
            <bdi>{title(shared.data)}</bdi>
          </h1>
        </header>
        <div className="space-y-5 p-5 sm:p-6">
          {children(shared.data)}
          {shared.isCutShort && <Notice tone="warning">Only the first rows are shown.</Notice>}
        </div>
      </Card>
      <p className="text-[13px] text-muted">
        This link expires on <Time at={shared.expiresAt} />.
      </p>
    </article>
  );
}
