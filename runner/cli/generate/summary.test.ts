import { expect, it } from "vitest";
import { connectReference } from "../../implementations/reference/reference.js";
import type { Connect } from "../../implementations/interface/implementation.js";
import { findDisagreements } from "./disagreements.js";

it("the counts of the causes add up to the disagreements, though a document may have two", async () => {
  const connect: Connect = (catalog) => {
    const sound = connectReference(catalog);
    return {
      ...sound,
      read(document) {
        const [bad] = /\/\*|::/.exec(Buffer.from(document).toString()) ?? [];
        return bad
          ? { status: "rejected", message: bad === "::" ? "annotation" : "comment" }
          : sound.read(document);
      },
    };
  };
  const options = { seed: 1, count: 60, ionVersion: "1.0", encoding: "text" } as const;
  const summary = (await findDisagreements(connect, options, new Set())).summary.join("\n");
  const counts = summary.match(/^ +\d+/gm)!.map(Number);
  expect(summary).toContain("counted above");
  expect(summary).toContain(` ${counts.reduce((sum, count) => sum + count)} disagreements`);
});
