import { humanise } from "@/lib/format";
import { Badge, type Tone } from "./badge";

const TONE_OF_STATUS: Record<string, Tone> = {
  ACTIVE: "accent",
  OPEN: "accent",
  DELIVERED: "accent",
  IMPORTED: "accent",
  FAILED: "danger",
  FAILING: "danger",
  PENDING: "warning",
  UNCONFIRMED: "warning",
  SUSPENDED: "danger",
  DELETED: "danger",
  LOCKED: "danger",
};

export function StatusBadge({ status }: { status: string }) {
  return <Badge tone={TONE_OF_STATUS[status]}>{humanise(status)}</Badge>;
}
