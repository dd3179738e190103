import { programOf, runNode } from "../launch/children";
import { warnOfHost } from "../launch/command";

export default function build(args: string[]): Promise<void> {
  warnOfHost();
  return runNode("The build", [programOf("next"), "build", ...args]);
}
