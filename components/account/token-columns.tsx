import type { AccessToken } from "@/lib/features/tokens/schemas";
import { StatusBadge } from "../ui/status-badge";
import { TwoLines, type Column } from "../ui/table";
import { Time } from "../ui/time";

type Token = Omit<AccessToken, "expiresAt"> & {
  expiresAt: string | null;
  oldTokenUntil?: string | null;
};

/** For access tokens and service tokens. */
export const TOKEN_COLUMNS: Column<Token>[] = [
  {
    header: "Token",
    cell: ({ name, ending, scopes, oldTokenUntil }) => (
      <>
        <TwoLines first={name} second={`…${ending}`} />
        <p className="font-mono text-xs whitespace-normal text-muted">{scopes.join(" ")}</p>
        {oldTokenUntil && (
          <p className="text-xs whitespace-normal text-muted">
            Its old secret works until <Time at={oldTokenUntil} withClock />
          </p>
        )}
      </>
    ),
  },
  {
    header: "Last used",
    className: "hidden w-44 text-muted lg:table-cell",
    cell: ({ lastUsedAt }) => (lastUsedAt ? <Time at={lastUsedAt} withClock /> : "Never"),
  },
  {
    header: "Expires",
    className: "w-30 text-muted",
    cell: ({ isExpired, expiresAt }) =>
      isExpired ? <StatusBadge status="EXPIRED" /> : expiresAt ? <Time at={expiresAt} /> : "Never",
  },
];
