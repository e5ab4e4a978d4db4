// Documents whose values are known by construction. Apart from dsl/index.ts, as it loads fast-check.
export { BOUNDARY_BITS } from "./plans/arbitrary-numbers.js";
export { type Domain, samplePlans } from "./plans/arbitrary-plans.js";
export { isOnCalendar, PRECISIONS, truncated, utcFields } from "./plans/calendar.js";
export { encodingOf, type Format, FORMATS, versionOf } from "./plans/format.js";
export {
  allNodes,
  looksLikeSystemValue,
  type Name,
  type Plan,
  type PlanNode,
  tokenOf,
  valuesOf,
} from "./plans/plan.js";
export { isTwist, type Twist, type Twists } from "./plans/twists.js";
export { spell, type Spelling } from "./spelling/spell.js";
export { VARIANTS } from "./spelling/style.js";
