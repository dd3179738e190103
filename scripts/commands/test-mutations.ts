import { parseArgs } from "node:util";
import { connect } from "@/lib/db/connect";
import { SetupError } from "@/lib/settings";
import { onExit } from "../launch/lifetime";
import { enterCopyWith } from "../mutations/copy";
import { findGateMutations } from "../mutations/gate-mutations";
import { GATE_TESTS } from "../mutations/gate-steps";
import { findPolicyMutations } from "../mutations/policy-mutations";
import { startTester } from "../mutations/tester";
import { POLICY_TESTS, tryGate, tryPolicies } from "../mutations/trials";
import { ensurePostgres } from "../testing/install";
import { buildForTests, forgetSettings, startTestServer } from "../testing/test-server";

/** `npm run test:mutations -- [--only policies|gate] [--no-build] [part of a mutation's name…]` */
export default async function testMutations(args: string[]): Promise<void> {
  const { values, positionals: filters } = parseArgs({
    args,
    allowPositionals: true,
    options: { only: { type: "string" }, "no-build": { type: "boolean" } },
  });
  const { only } = values;
  if (only && !["policies", "gate"].includes(only))
    throw new SetupError("--only takes `policies` or `gate`.");
  const isChosen = ({ name }: { name: string }) =>
    filters.length === 0 || filters.some((filter) => name.includes(filter));

  forgetSettings();
  ensurePostgres();
  const ofGate = only === "policies" ? [] : findGateMutations().filter(isChosen);
  if (ofGate.length > 0) enterCopyWith(ofGate);
  if (ofGate.length > 0 || !values["no-build"]) await buildForTests();
  await startTestServer("mutations");

  const superuser = connect(process.env.TEST_SUPERUSER_URL ?? "", { max: 1 });
  onExit(() => superuser.end());
  const ofPolicies = only === "gate" ? [] : (await findPolicyMutations(superuser)).filter(isChosen);
  const total = ofPolicies.length + ofGate.length;
  if (total === 0) throw new SetupError("No mutation has that in its name.");

  const tester = await startTester();
  const unbroken = [];
  for (const file of [...(ofPolicies[0] ? POLICY_TESTS : []), ...(ofGate[0] ? GATE_TESTS : [])]) {
    const outcomes = await tester.pass(file);
    console.log(`Unbroken, ${outcomes.length} tests pass in ${file}`);
    unbroken.push(...outcomes);
  }

  const survivors = [];
  const trials = [tryPolicies(tester, ofPolicies), tryGate(tester, superuser, ofGate, unbroken)];
  for (const verdicts of trials) {
    for await (const { name, caughtBy } of verdicts) {
      console.log(caughtBy ? `caught    ${name}\n       by ${caughtBy}` : `SURVIVED  ${name}`);
      if (!caughtBy) survivors.push(name);
    }
  }
  const counts = `${ofPolicies.length} of policies and ${ofGate.length} of the gate`;
  console.log(
    `\n${total - survivors.length} of ${total} mutations were caught (${counts} were tried).`,
  );
  if (survivors.length > 0) throw new SetupError(`No test noticed:\n${survivors.join("\n")}`);
}
