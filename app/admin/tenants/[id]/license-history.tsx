"use client";

import { ArrowUp, Ban, Plus, RefreshCw } from "lucide-react";
import { ConfirmDialog, FormDialog } from "@/components/forms/form-dialog";
import { LICENSE_COLUMNS } from "@/components/subscription/license-columns";
import { PlanFields } from "@/components/subscription/plan-fields";
import { RequestNotice } from "@/components/subscription/request-notice";
import { useAccount } from "@/components/shell/account";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ActionsMenu, MenuItem } from "@/components/ui/menu";
import { Notice } from "@/components/ui/notice";
import { actionsColumn, Table } from "@/components/ui/table";
import { useDialog } from "@/components/use-dialog";
import type { License } from "@/lib/features/licenses/schemas";
import { DomainJoinField } from "../../domain-join-field";
import { IfAllowed } from "../../if-allowed";
import { DismissRequestDialog } from "../../dismiss-request-dialog";
import { LicenseFields, newLicenseValues, toTerms } from "../../license-fields";
import { useTenant } from "./tenant-context";

const SUCCESSIONS = {
  Renew:
    "The new term is added after the paid days that are left. With fewer seats or services, it also begins then.",
  Upgrade:
    "It holds from today. On the same plan the end stays; another plan starts a new term, and never ends sooner.",
};

function waysOn({ type, plan, status }: License): (keyof typeof SUCCESSIONS)[] {
  if (type === "TRIAL") return ["Upgrade"];
  if (status !== "ACTIVE") return ["Renew"];
  return plan === "LIFETIME" ? ["Upgrade"] : ["Renew", "Upgrade"];
}

export function LicenseHistory() {
  const { tenant, path, change } = useTenant();
  const mayIssue = useAccount().can("licenses:write");
  const { licenses, license: current, upgradeRequest, allowDomainJoin } = tenant;

  const [dialog, open] = useDialog();

  const issue = () =>
    open((close) => (
      <FormDialog
        isWide
        title="Issue a licence"
        description="It replaces the current one, unless it starts in the future."
        submitLabel="Issue"
        defaults={{ ...newLicenseValues(), allowDomainJoin }}
        onSubmit={async (values) => {
          // First, as it is harmless to repeat if the licence is refused.
          if (values.allowDomainJoin !== allowDomainJoin)
            await change("PATCH", path, { allowDomainJoin: values.allowDomainJoin });
          await change(
            "POST",
            "subscriptions",
            { ...toTerms(values), tenantId: tenant.id },
            "Licence issued",
          );
        }}
        onClose={close}
      >
        {current?.type === "SUBSCRIPTION" && current.status === "ACTIVE" && (
          <Notice tone="warning">
            The paid days that are left would be lost. To keep them, renew or upgrade instead.
          </Notice>
        )}
        <LicenseFields />
        {tenant.emailDomain && (
          <IfAllowed to="tenants:write">
            <DomainJoinField />
          </IfAllowed>
        )}
      </FormDialog>
    ));
  const succeed = (verb: keyof typeof SUCCESSIONS, license: License) => {
    const { plan, services, maxUsers } = upgradeRequest ?? license;
    open((close) => (
      <FormDialog
        title={`${verb} the licence`}
        description={SUCCESSIONS[verb]}
        submitLabel={verb}
        defaults={{ plan: plan === "TRIAL" ? "1_YEAR" : plan, services, maxUsers }}
        onSubmit={(values) =>
          change(
            "PUT",
            `subscriptions/${license.id}/${verb.toLowerCase()}`,
            values,
            "New licence issued",
          )
        }
        onClose={close}
      >
        <PlanFields />
      </FormDialog>
    ));
  };
  const cancel = ({ id }: License) =>
    open((close) => (
      <ConfirmDialog
        title="Cancel the licence?"
        description="It stops opening its services from the tenant's next request."
        submitLabel="Cancel licence"
        onSubmit={() => change("PUT", `subscriptions/${id}/cancel`, undefined, "Licence cancelled")}
        onClose={close}
      />
    ));

  const actions = actionsColumn<License>(
    (license) =>
      (license.id === current?.id || license.status === "ACTIVE") && (
        <ActionsMenu
          of={`the ${license.hasBegun ? license.status.toLowerCase() : "coming"} licence from ${license.startsOn}`}
        >
          {waysOn(license).map((verb) => (
            <MenuItem key={verb} onSelect={() => succeed(verb, license)}>
              {verb === "Renew" ? <RefreshCw /> : <ArrowUp />} {verb}
            </MenuItem>
          ))}
          {license.status === "ACTIVE" && (
            <MenuItem isDangerous onSelect={() => cancel(license)}>
              <Ban /> Cancel
            </MenuItem>
          )}
        </ActionsMenu>
      ),
  );

  return (
    <>
      {upgradeRequest && (
        <RequestNotice request={upgradeRequest}>
          <IfAllowed to="licenses:write">
            <Button
              onClick={() =>
                open((close) => <DismissRequestDialog request={upgradeRequest} onClose={close} />)
              }
            >
              Dismiss
            </Button>
            {current &&
              waysOn(current).map((verb) => (
                <Button key={verb} variant="primary" onClick={() => succeed(verb, current)}>
                  {verb}
                </Button>
              ))}
          </IfAllowed>
        </RequestNotice>
      )}
      <Card
        title="Licences"
        className="overflow-hidden pb-0"
        action={
          mayIssue && (
            <Button onClick={issue}>
              <Plus /> Issue a licence
            </Button>
          )
        }
      >
        <div className="-mx-5 [&_tr>:first-child]:pl-5">
          <Table
            label="Licences"
            columns={mayIssue ? [...LICENSE_COLUMNS, actions] : LICENSE_COLUMNS}
            rows={licenses}
          />
        </div>
      </Card>
      {dialog}
    </>
  );
}
