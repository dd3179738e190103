"use client";

import { useId } from "react";
import { Select, type Option } from "@/components/ui/controls";
import type { CustomerPreview } from "@/lib/features/customers/csv";
import { ColumnChoice, formatSource, parseSource } from "./column-choice";

/** The import's query parameters. What is not among them, the server detects. */
export type Choices = Record<string, string>;

const toOptions = (labels: Record<string, string>): Option[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

const FIELDS = { name: "Name", email: "Email", notes: "Notes" };
const DELIMITERS = toOptions({
  comma: "Comma",
  semicolon: "Semicolon",
  tab: "Tab",
  pipe: "Vertical bar",
});
const HEADER_ROWS = Array.from({ length: 21 }, (_, row) => ({
  value: String(row),
  label: row ? `Row ${row}` : "None",
}));
const ENCODINGS = toOptions({
  "utf-8": "Unicode (UTF-8)",
  "windows-1252": "Western (Windows)",
  macintosh: "Western (Mac)",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  shift_jis: "Japanese",
  gb18030: "Chinese, simplified",
  big5: "Chinese, traditional",
  "euc-kr": "Korean",
});

function Choice({
  label,
  onChange,
  ...select
}: {
  label: string;
  value: string;
  options: Option[];
  onChange: (value: string) => void;
}) {
  const id = useId();
  return (
    <div className="min-w-0 space-y-1.5">
      <label htmlFor={id} className="block font-medium">
        {label}
      </label>
      <Select id={id} {...select} onChange={({ target }) => onChange(target.value)} />
    </div>
  );
}

interface ReadingOptionsProps {
  reading: CustomerPreview | undefined;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export function ReadingOptions({ reading, choices, onChange }: ReadingOptionsProps) {
  const { headers = [], sources = {} } = reading ?? {};
  const used = Object.values(sources).flat(2);
  const unused = headers.filter((header, index) => header && !used.includes(index));

  /** These change what the columns are, so the choice of columns starts again. */
  const general = (name: string, label: string, options: Option[], detected?: string | number) => (
    <Choice
      label={label}
      value={choices[name] ?? ""}
      options={[
        { value: "", label: choices[name] || !detected ? "Detect" : `Detected: ${detected}` },
        ...options,
      ]}
      onChange={(value) =>
        onChange(
          Object.fromEntries(
            Object.entries({ ...choices, [name]: value }).filter(
              ([key, kept]) => kept && !(key in FIELDS),
            ),
          ),
        )
      }
    />
  );
  return (
    <div className="grid gap-4 sm:grid-cols-3">
      {reading &&
        Object.entries(FIELDS).map(([field, label]) => (
          <ColumnChoice
            key={field}
            label={label}
            headers={headers}
            source={field in choices ? parseSource(choices[field] ?? "") : (sources[field] ?? [])}
            onChange={(source) =>
              onChange({
                ...choices,
                headerRow: String(reading.headerRow),
                [field]: formatSource(source),
              })
            }
          />
        ))}
      {general("headerRow", "Header", HEADER_ROWS, reading && `row ${reading.headerRow}`)}
      {general("delimiter", "Separator", DELIMITERS)}
      {general("encoding", "Encoding", ENCODINGS, reading?.encoding)}
      {unused.length > 0 && (
        <p className="wrap-anywhere text-muted sm:col-span-3">Left out: {unused.join(", ")}</p>
      )}
    </div>
  );
}
