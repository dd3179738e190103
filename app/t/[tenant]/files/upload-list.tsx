"use client";

import { X } from "lucide-react";
import { Button } from "@/components/ui/button";
import { ProgressBar } from "@/components/ui/progress-bar";
import { formatBytes } from "@/lib/format";
import type { Upload } from "./use-uploads";

export function UploadList({ uploads }: { uploads: Upload[] }) {
  if (uploads.length === 0) return null;
  return (
    <ul aria-label="Uploads" className="divide-y rounded-xl border bg-surface">
      {uploads.map((upload) => {
        const { key, name, size, sent, error } = upload;
        const percent = Math.floor((sent / (size || 1)) * 100);
        return (
          <li key={key} className="flex items-center gap-3 py-2.5 pr-2 pl-4">
            <div className="min-w-0 flex-1 space-y-1.5">
              <div className="flex justify-between gap-3">
                <span className="truncate font-medium">{name}</span>
                <span className="shrink-0 text-muted tabular-nums">
                  {!error && `${percent}% of `}
                  {formatBytes(size)}
                </span>
              </div>
              {error ? (
                <p role="alert" className="text-[13px] text-danger">
                  {error}
                </p>
              ) : (
                <ProgressBar label={name} percent={percent} />
              )}
            </div>
            <Button
              variant="ghost"
              size="icon"
              aria-label={`${error ? "Dismiss" : "Cancel"} ${name}`}
              onClick={() => upload.cancel()}
            >
              <X />
            </Button>
          </li>
        );
      })}
    </ul>
  );
}
