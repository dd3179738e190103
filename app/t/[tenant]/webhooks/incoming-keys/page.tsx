import type { Metadata } from "next";
import { PrefetchedList } from "@/components/lists/prefetched-list";
import { incomingKeyRoutes } from "@/lib/features/incoming-webhook-keys/routes";
import { KeyList } from "./key-list";

export const metadata: Metadata = { title: "Incoming webhooks" };

export default async function IncomingKeysPage({
  params,
  searchParams,
}: PageProps<"/t/[tenant]/webhooks/incoming-keys">) {
  return (
    <PrefetchedList
      route={incomingKeyRoutes.list}
      path="incoming-webhook-keys"
      params={await params}
      searchParams={await searchParams}
    >
      <KeyList />
    </PrefetchedList>
  );
}
