import { ConfirmDialog } from "@/components/forms/form-dialog";
import { useLatest } from "@/components/use-api";
import { useDialog } from "@/components/use-dialog";
import type { TenantSettings } from "@/lib/features/tenants/routes";
import { plural } from "@/lib/format";
import { errors } from "@/lib/http/errors";

/** Gives a dialog, and a step that opens it before the log is shortened. The step throws unless they agree. */
export function useRetentionQuestion() {
  const [dialog, open] = useDialog();
  const latest = useLatest();

  const agreesTo = (days: number) =>
    new Promise<boolean>((answer) =>
      open((close) => (
        <ConfirmDialog
          title={`Keep the audit log for only ${plural(days, "day")}?`}
          description="Older events are deleted within a day, and cannot be brought back. Export the log first if you may need them."
          submitLabel="Delete older events"
          onSubmit={() => Promise.resolve(answer(true))}
          onClose={() => {
            answer(false);
            close();
          }}
        />
      )),
    );

  async function askIfShorter(days: number | null | undefined): Promise<void> {
    if (!days || days < 0) return;
    const { auditRetentionDays } = await latest<TenantSettings>("settings");
    if (days < (auditRetentionDays ?? Infinity) && !(await agreesTo(days)))
      throw errors.badField("auditRetentionDays", "Not confirmed, so nothing was saved");
  }
  return [dialog, askIfShorter] as const;
}
