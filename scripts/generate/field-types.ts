// All that differs between the types of field, as pieces of source. A new type is one more entry.
import { formatDay } from "@/lib/format";
import { capitalise, type Name } from "./names";

export interface FieldType {
  column: string;
  input: string;
  /** Where it is optional. By default, `clearable(input)`. */
  optionalInput?: string;
  output: string;
  /** Its form control, with the attributes that are its own. */
  control: string;
  /** What a new form starts with. Absent where that is nothing. */
  blank?: string;
  /** How a list shows `value`, which is not null. By default, as it is. */
  show?: (value: string) => string;
  cellClass?: string;
  isSearched?: true;
  /** For the tests: two good values, the second as a list shows it, and a bad one. */
  samples: { first: unknown; second: unknown; shown: string; bad: unknown };
}

export const choiceLabel = (choice: string): string =>
  capitalise(choice.toLowerCase().replace(/[-_]/g, " "));

/** The constants of an enum field: STATUS_CHOICES, STATUS_LABELS and STATUS_OPTIONS. */
export const constantOf = ({ snake }: Name, kind: "CHOICES" | "LABELS" | "OPTIONS"): string =>
  `${snake.toUpperCase()}_${kind}`;

const textual = ({ snake }: Name) =>
  ({ column: `text("${snake}")`, output: "z.string()", blank: '""', isSearched: true }) as const;

const NUMERIC = "text-right tabular-nums";

export const FIELD_TYPES: Record<string, (name: Name, choices: string[]) => FieldType> = {
  text: (name) => ({
    ...textual(name),
    input: "line()",
    control: 'TextField autoComplete="off"',
    samples: { first: "First", second: "Second", shown: "Second", bad: "two\nlines" },
  }),
  longtext: (name) => ({
    ...textual(name),
    input: 'text(5000).min(1, "Required")',
    optionalInput: "clearable(text(5000))",
    control: "TextAreaField",
    samples: { first: "First\nnote", second: "Second note", shown: "Second note", bad: 1 },
  }),
  email: (name) => ({
    ...textual(name),
    input: "contactEmail",
    control: 'TextField type="email" autoComplete="off"',
    samples: {
      first: "first@example.com",
      second: "second@example.com",
      shown: "second@example.com",
      bad: "no address",
    },
  }),
  integer: ({ snake }) => ({
    column: `integer("${snake}")`,
    input: "wholeNumber",
    optionalInput: "wholeNumber.nullish()",
    output: "z.number()",
    control: 'TextField type="number"',
    show: (value) => `${value}.toLocaleString("en")`,
    cellClass: NUMERIC,
    samples: { first: 1200, second: 3400, shown: "3,400", bad: 2 ** 31 },
  }),
  decimal: ({ snake }) => ({
    column: `numeric("${snake}")`,
    input: "decimal",
    output: "z.string()",
    control: 'TextField inputMode="decimal" autoComplete="off"',
    blank: '""',
    cellClass: NUMERIC,
    samples: { first: "12.50", second: "0.75", shown: "0.75", bad: "1,5" },
  }),
  boolean: ({ snake }) => ({
    column: `boolean("${snake}").default(false)`,
    input: 'z.boolean("Must be true or false").optional()',
    output: "z.boolean()",
    control: "CheckboxField",
    blank: "false",
    show: (value) => `(${value} ? "Yes" : "No")`,
    samples: { first: false, second: true, shown: "Yes", bad: "yes" },
  }),
  date: ({ snake }) => ({
    column: `date("${snake}")`,
    input: "day",
    output: "z.iso.date()",
    control: 'TextField type="date"',
    blank: '""',
    show: (value) => `formatDay(${value})`,
    cellClass: "tabular-nums",
    samples: {
      first: "2030-01-15",
      second: "2030-02-28",
      shown: formatDay("2030-02-28"),
      bad: "2030-02-30",
    },
  }),
  enum: (name, choices) => {
    const [all, first = "", second = first] = [constantOf(name, "CHOICES"), ...choices];
    return {
      column: `text("${name.snake}", { enum: ${all} })`,
      input: `z.enum(${all}, \`Must be one of: \${${all}.join(", ")}\`)`,
      output: `z.enum(${all})`,
      control: `SelectField options={${constantOf(name, "OPTIONS")}}`,
      blank: `"${first}"`,
      show: (value) => `${constantOf(name, "LABELS")}[${value}]`,
      samples: { first, second, shown: choiceLabel(second), bad: "no such choice" },
    };
  },
};
