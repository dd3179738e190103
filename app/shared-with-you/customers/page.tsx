import type { Metadata } from "next";
import { SharedPage } from "@/components/row-sharing/shared-page";
import { Facts } from "@/components/ui/facts";
import { Time } from "@/components/ui/time";
import { customerShare } from "@/lib/features/customers/routes";

export const metadata: Metadata = { title: "Shared customer" };

export default function SharedCustomer({ searchParams }: PageProps<"/shared-with-you/customers">) {
  return (
    <SharedPage
      route={customerShare.view}
      searchParams={searchParams}
      kind="Customer"
      title={({ name }) => name}
    >
      {({ email, createdAt, updatedAt }) => (
        <Facts
          facts={[
            ["Email", email],
            ["Added", <Time key="added" at={createdAt} />],
            ["Last changed", <Time key="changed" at={updatedAt} />],
          ]}
        />
      )}
    </SharedPage>
  );
}
