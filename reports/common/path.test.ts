import { expect, it } from "vitest";
import { humanPath, ionPath } from "./path.js";

it.each([
  [[], "", "()"],
  [[0, "addresses", 1, "city"], "[0].addresses[1].city", "(0 addresses 1 city)"],
  [[0, "post code", "", "1"], '[0]["post code"][""]["1"]', "(0 'post code' '' '1')"],
  [[2, "null", "$10", "$ion"], "[2].null.$10.$ion", "(2 'null' '$10' $ion)"],
  [[0, "a'\"\\\n\x1b"], String.raw`[0]["a'\"\\\n\x1B"]`, String.raw`(0 'a\'"\\\n\x1B')`],
])("shows %j both ways", (path, human, ion) => {
  expect(humanPath(path)).toBe(human);
  expect(ionPath(path)).toBe(ion);
});
