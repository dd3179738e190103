import { Unlink } from "lucide-react";
import { EmptyState } from "@/components/ui/empty-state";

export default function LinkNotFound() {
  return (
    <EmptyState level={1} icon={<Unlink />} title="This link does not work">
      Check that you have all of it, or ask whoever sent it for a new one.
    </EmptyState>
  );
}
