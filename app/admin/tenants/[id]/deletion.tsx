"use client";

import { Trash2 } from "lucide-react";
import { ConfirmDialog } from "@/components/forms/form-dialog";
import { Button } from "@/components/ui/button";
import { MenuItem } from "@/components/ui/menu";
import { Notice } from "@/components/ui/notice";
import { Time } from "@/components/ui/time";
import { toastError, useChange } from "@/components/use-api";
import type { OpenDialog } from "@/components/use-dialog";
import { leavePage } from "@/lib/client/api";
import { plural } from "@/lib/format";
import { IfAllowed } from "../../if-allowed";
import { useTenant } from "./tenant-context";

export function DeleteItem({ open }: { open: OpenDialog }) {
  const { tenant, path, change } = useTenant();
  const send = useChange();
  const { name, retentionDays } = tenant;
  const when =
    retentionDays > 0
      ? `after ${plural(retentionDays, "day")}. Until then, staff can restore it`
      : "right away. This cannot be undone";
  // With no retention, this page has nothing left to show.
  const remove = () =>
    retentionDays > 0
      ? change("DELETE", path, undefined, "Deleted")
      : send("DELETE", path).then(() => leavePage("/admin"));
  const ask = () =>
    open((close) => (
      <ConfirmDialog
        title={`Delete ${name}?`}
        description={`Its users are shut out at once, and all its data is erased ${when}.`}
        submitLabel="Delete tenant"
        onSubmit={remove}
        onClose={close}
      />
    ));
  return (
    <MenuItem isDangerous onSelect={ask}>
      <Trash2 /> Delete
    </MenuItem>
  );
}

export function DeletedNotice() {
  const { tenant, path, change } = useTenant();
  if (!tenant.erasesAt) return null;
  return (
    <Notice tone="danger">
      <p>
        This tenant is deleted. Its data will be erased on <Time at={tenant.erasesAt} withClock />.
      </p>
      <IfAllowed to="tenants:delete">
        <Button
          className="text-ink"
          onClick={() =>
            void change("POST", `${path}/restore`, undefined, "Restored").catch(toastError)
          }
        >
          Restore
        </Button>
      </IfAllowed>
    </Notice>
  );
}
