"use client";

import { ScrollText } from "lucide-react";
import { useState } from "react";
import type { AuditEventView } from "@/lib/features/audit/schemas";
import { DayFilter, SelectFilter } from "../lists/filters";
import { ListView } from "../lists/list-view";
import { useList } from "../lists/use-list";
import { Dialog } from "../ui/dialog";
import { EmptyState } from "../ui/empty-state";
import { Facts, Json } from "../ui/facts";
import type { Column } from "../ui/table";
import { Time } from "../ui/time";
import { describeActor, describeEvent } from "./describe-event";
import { AUDIT_FILTERS } from "./filters";

const options = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

const ACTORS = options({
  user: "Members",
  staff: "Staff",
  service: "Service tokens",
  system: "The system",
});
const ACTIONS = options({
  create: "Create",
  update: "Update",
  delete: "Delete",
  sign_in: "Sign in",
  read_admin: "Staff read",
});
const RESOURCES = {
  tenant: options({
    customers: "Customers",
    workspaces: "Workspaces",
    "workspace-members": "Workspace members",
    projects: "Projects",
    tasks: "Tasks",
    files: "Files",
    webhooks: "Webhooks",
    "incoming-webhook-keys": "Incoming webhooks",
    users: "Members",
    invitations: "Invitations",
    roles: "Roles",
    permissions: "Permissions",
    sessions: "Sessions",
    tokens: "Access tokens",
    "service-tokens": "Service tokens",
    passkeys: "Passkeys",
    "two-factor": "Two-factor",
    "oauth-links": "Linked accounts",
    licenses: "Licences",
    billing: "Billing",
    "upgrade-requests": "Upgrade requests",
    settings: "Settings",
    tenants: "Organisation",
    impersonation: "Impersonation",
    audit: "Audit log",
  }),
  staff: options({
    staff: "Staff",
    users: "Own account",
    sessions: "Sessions",
    tokens: "Access tokens",
    "service-tokens": "Service tokens",
    passkeys: "Passkeys",
    "two-factor": "Two-factor",
    tenants: "Tenants",
    roles: "Roles",
    jobs: "Jobs",
    system: "System lock",
  }),
};

function EventDialog({ event, onClose }: { event: AuditEventView; onClose: () => void }) {
  return (
    <Dialog title="Audit event" onClose={onClose} isWide>
      <Facts
        facts={[
          ["Event", describeEvent(event)],
          ["By", describeActor(event)],
          ["When", <Time key="when" at={event.createdAt} withClock />],
          ["Action", `${event.action} on ${event.resource}`],
          ["Resource id", event.resourceId],
          [
            "Payload",
            event.valuesWithheld ? (
              "Hidden, as your role may not read this resource."
            ) : (
              <Json key="payload" value={event.payload} />
            ),
          ],
        ]}
      />
    </Dialog>
  );
}

export function AuditList({
  path,
  log = "tenant",
}: {
  path: string;
  log?: keyof typeof RESOURCES;
}) {
  const list = useList<AuditEventView>(path, AUDIT_FILTERS);
  const { parameters } = list;
  const [open, setOpen] = useState<AuditEventView>();

  const columns: Column<AuditEventView>[] = [
    {
      header: "Event",
      cell: (event) => (
        <button className="block w-full rounded text-left" onClick={() => setOpen(event)}>
          <span className="block truncate font-medium first-letter:uppercase">
            {describeEvent(event)}
          </span>
          <span className="block truncate text-[13px] text-muted">{describeActor(event)}</span>
          <span className="text-[13px] text-muted sm:hidden">
            <Time at={event.createdAt} withClock />
          </span>
        </button>
      ),
    },
    {
      header: "When",
      className: "hidden w-44 text-muted sm:table-cell",
      cell: ({ createdAt }) => <Time at={createdAt} withClock />,
    },
  ];
  const filters = (
    <>
      <SelectFilter
        name="resource"
        label="Resource"
        options={RESOURCES[log]}
        parameters={parameters}
      />
      <SelectFilter name="action" label="Action" options={ACTIONS} parameters={parameters} />
      <SelectFilter name="actorKind" label="Actor" options={ACTORS} parameters={parameters} />
      <div className="flex flex-wrap gap-2">
        <DayFilter name="from" label="From" parameters={parameters} />
        <DayFilter name="to" label="To" parameters={parameters} />
      </div>
    </>
  );
  return (
    <>
      <ListView
        noun="events"
        list={list}
        columns={columns}
        filters={filters}
        empty={<EmptyState icon={<ScrollText />} title="No events yet" />}
      />
      {open && <EventDialog event={open} onClose={() => setOpen(undefined)} />}
    </>
  );
}
