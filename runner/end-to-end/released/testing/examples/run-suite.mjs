// node examples/run-suite.mjs [PATH...]
import { exitStatus, runSuite } from "ion-conformance";
import { connect } from "./implementation.mjs";

const results = await runSuite({ implementation: connect, paths: process.argv.slice(2) });
for (const { cases, summary } of results.runs) {
  for (const { id, verdict, reason } of cases) {
    if (verdict === "fail" || verdict === "error") console.log(`${id}: ${reason}`);
  }
  console.log(JSON.stringify(summary));
}
process.exitCode = exitStatus(results);
