import { parentPort, workerData } from "node:worker_threads";
import { runCampaign } from "./campaign.js";
import type { Assignment } from "./supervise.js";
import { TARGETS } from "./targets/index.js";

const { name, plan, progress } = workerData as Assignment;
const target = TARGETS.find((candidate) => candidate.name === name)!;

parentPort!.postMessage(
  runCampaign(target, plan, (index) => {
    progress.index[0] = index;
    progress.beats[0]!++;
  }),
);
