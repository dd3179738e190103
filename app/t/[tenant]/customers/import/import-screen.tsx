"use client";

import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { FileUp } from "lucide-react";
import { useRouter } from "next/navigation";
import { useRef, useState, type DragEvent } from "react";
import { toast } from "sonner";
import { useAccount } from "@/components/shell/account";
import { BackLink } from "@/components/ui/back-link";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { useChange } from "@/components/use-api";
import { queryKey } from "@/lib/cache/query-key";
import { callApi } from "@/lib/client/api";
import { describeError } from "@/lib/client/describe-error";
import type { CustomerPreview } from "@/lib/features/customers/csv";
import { formatBytes, plural } from "@/lib/format";
import { ReadingOptions, type Choices } from "./reading-options";
import { Faults, FirstRows } from "./reading-tables";

export function ImportScreen({ limits }: { limits: { rows: number; megabytes: number } }) {
  const { owner, home } = useAccount();
  const [change, router, picker] = [
    useChange("customers"),
    useRouter(),
    useRef<HTMLInputElement>(null),
  ];
  // The time tells a file from its own earlier version.
  const [{ file, pickedAt }, setPicked] = useState<{ file?: File; pickedAt?: number }>({});
  const [choices, setChoices] = useState<Choices>({});
  const query = new URLSearchParams(choices).toString();

  const preview = useQuery({
    queryKey: queryKey(owner, "customers/import", pickedAt, query),
    queryFn: ({ signal }) =>
      callApi<CustomerPreview>(
        "POST",
        `/api/v2/${owner}/customers/import/preview?${query}`,
        file,
        signal,
      ),
    enabled: Boolean(file),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  });
  const run = useMutation({
    mutationFn: () => change<{ imported: number }>("POST", `customers/import?${query}`, file),
    onSuccess({ imported }) {
      toast.success(`Imported ${plural(imported, "customer")}`);
      router.push(`${home}/customers`);
    },
  });

  function pick(files: FileList | null, at: number) {
    if (!files?.[0]) return;
    setPicked({ file: files[0], pickedAt: at });
    setChoices({});
    run.reset();
  }
  function drop(event: DragEvent) {
    event.preventDefault();
    if (event.type === "drop") pick(event.dataTransfer.files, event.timeStamp);
  }

  const reading = preview.data;
  const error = preview.error ?? run.error;
  const problem = error ? describeError(error) : reading?.problem;
  const isSound = reading && !reading.problem && reading.faultCount === 0 && !preview.isFetching;
  return (
    <>
      <BackLink href={`${home}/customers`}>Customers</BackLink>
      <PageHeader
        title="Import customers"
        description="Each row adds a customer. Either all are added, or none."
      >
        <Button
          variant="primary"
          disabled={!isSound}
          isBusy={run.isPending || run.isSuccess}
          onClick={() => run.mutate()}
        >
          {run.isPending ? "Importing" : "Import"} {isSound && plural(reading.rowCount, "customer")}
        </Button>
      </PageHeader>
      <div
        onDragOver={drop}
        onDrop={drop}
        className="flex flex-wrap items-center gap-4 rounded-xl border border-dashed border-line-strong p-5"
      >
        <Button isBusy={preview.isFetching} onClick={() => picker.current?.click()}>
          {!preview.isFetching && <FileUp />} {file ? "Choose another file" : "Choose a CSV file"}
        </Button>
        <p className="min-w-0 wrap-anywhere text-muted">
          {file
            ? `${file.name}, ${formatBytes(file.size)}`
            : `Or drop it here: a list with a column of names, or the export of an address book, as CSV or vCard. It may have up to ${plural(limits.rows, "row")} and ${limits.megabytes} MB.`}
        </p>
        <input
          ref={picker}
          type="file"
          accept=".csv,.tsv,.txt,.vcf"
          hidden
          onChange={({ target, timeStamp }) => {
            pick(target.files, timeStamp);
            target.value = "";
          }}
        />
      </div>
      {problem && <Notice tone="danger">{problem}</Notice>}
      {reading?.warnings?.length ? (
        <Notice tone="warning">
          <ul className="min-w-0 wrap-anywhere">
            {reading.warnings.map((warning, index) => (
              <li key={index}>{warning}</li>
            ))}
          </ul>
        </Notice>
      ) : null}
      {file && (
        <Card title="How it is read">
          <ReadingOptions reading={reading} choices={choices} onChange={setChoices} />
        </Card>
      )}
      {reading && reading.faultCount > 0 && <Faults {...reading} />}
      {reading && reading.rowCount > 0 && <FirstRows {...reading} />}
    </>
  );
}
