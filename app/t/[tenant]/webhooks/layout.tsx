import { PageHeader } from "@/components/ui/page-header";
import { Tabs } from "@/components/ui/tabs";

export default async function WebhooksLayout({
  params,
  children,
}: LayoutProps<"/t/[tenant]/webhooks">) {
  const base = `/t/${(await params).tenant}/webhooks`;
  return (
    <>
      <PageHeader
        title="Webhooks"
        description="Send each change to your own systems as a signed event, and let other services post here."
      />
      <Tabs
        label="Webhooks"
        base={base}
        tabs={{ Endpoints: "", Deliveries: "/deliveries", Incoming: "/incoming-keys" }}
      />
      {children}
    </>
  );
}
