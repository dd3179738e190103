import { TextField } from "./fields";

export function NewPasswordField({ label = "Password" }: { label?: string }) {
  return (
    <TextField
      name="password"
      label={label}
      type="password"
      autoComplete="new-password"
      hint="8 to 256 characters in any script, and not a common password."
    />
  );
}
