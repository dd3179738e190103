import type { ReactNode } from "react";
import { Form, SubmitButton } from "./form";

/** One of several ways to go on: a wide button, which shows its own error. */
export function Way({
  onChoose,
  children,
}: {
  onChoose: () => Promise<unknown>;
  children: ReactNode;
}) {
  return (
    <Form defaults={{}} onSubmit={onChoose}>
      <SubmitButton variant="secondary" size="large" className="w-full">
        {children}
      </SubmitButton>
    </Form>
  );
}
