import {
  childrenOf,
  difference,
  equivalent,
  type IonVersion,
  makeValue,
  type Path,
  sameInstant,
  serialize,
  type Value,
  type Violation,
} from "../../codec/index.js";
import { preview } from "../../codec/internal.js";
import type { Encoding, Implementation } from "../implementations/interface/implementation.js";
import type { VectorRule } from "../suite/cases/case.js";
import { ask, crashed, failed, type Finding, passed, rejectedValid, skipped, violation } from "./findings.js";
import { Specimen } from "../suite/cases/specimen.js";
import { NO_SOURCES, unknownSymbolsIn, unsupported } from "./support.js";

// Each top-level container of an equivs, non-equivs or equivTimeline vector is a group, checked pairwise.

interface Member {
  readonly path: Path;
  readonly shown: Value;
  /** As the implementation read it. */
  readonly values: readonly Value[];
  /** For the implementation's own equality. */
  document(): Uint8Array;
}

const MAX_VIOLATIONS = 20;

class GroupChecker {
  private readonly violations: Violation[] = [];
  private skipReason: string | undefined = undefined;
  private crash: Finding | undefined = undefined;

  constructor(
    private readonly implementation: Implementation,
    private readonly specimen: Specimen,
    private readonly rule: VectorRule,
  ) {}

  async check(groups: readonly Value[]): Promise<Finding> {
    for (const [index, group] of groups.entries()) {
      if (childrenOf(group).length < 2 && this.rule !== "equivTimeline") {
        this.violations.push(
          violation(
            "not-a-group",
            `expected a container of at least two values, found ${preview(group)}`,
            [],
            [index],
          ),
        );
      }
      const members = await this.membersOf(group, index);
      const pairs = members.flatMap((left, at) =>
        members.slice(at + 1).map((right) => [left, right] as const),
      );
      for (const [left, right] of pairs) this.checkValues(left, right);
      if (this.violations.length === 0 && this.rule !== "equivTimeline") await this.checkEquality(pairs);
      if (this.crash) return this.crash;
    }
    if (this.violations.length > 0) return failed(this.violations.slice(0, MAX_VIOLATIONS));
    return this.skipReason === undefined ? passed() : skipped(this.skipReason);
  }

  private async membersOf(group: Value, index: number): Promise<Member[]> {
    const isEmbedded = group.annotations[0]?.text === "embedded_documents";
    const members: Member[] = [];
    for (const [at, shown] of childrenOf(group).entries()) {
      const path = [index, at];
      const member = isEmbedded ? await this.embeddedMember(shown, path) : this.plainMember(shown, path);
      if (member) members.push(member);
    }
    return members;
  }

  /** Inside a list, so that no member is taken for a system value. */
  private plainMember(shown: Value, path: Path): Member {
    const { encoding } = this.specimen;
    const ionVersion: IonVersion = this.specimen.reading().newestVersion;
    const build = (): Specimen => {
      const bytes = serialize([makeValue("list", [shown])], {
        format: encoding === "text" ? "compact" : encoding,
        ionVersion,
      });
      return new Specimen({ encoding, bytes, setUpLengths: [] }, this.specimen.options);
    };
    let built: Specimen | undefined;
    const document = (): Uint8Array => (built ??= build()).bytes;
    return { path, shown, values: [shown], document };
  }

  private async embeddedMember(shown: Value, path: Path): Promise<Member | undefined> {
    const { implementation } = this;
    const content = shown.value;
    if (typeof content !== "string" && !(content instanceof Uint8Array)) {
      return void this.violations.push(
        violation("not-a-document", `expected a string or blob, found ${preview(shown)}`, [], path),
      );
    }
    const encoding: Encoding = typeof content === "string" ? "text" : "binary";
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    const inner = new Specimen({ encoding, bytes, setUpLengths: [] }, this.specimen.options);
    const { newestVersion, values } = inner.reading();
    const hidesSources =
      implementation.capabilities.unknownSymbols !== "source" && unknownSymbolsIn(values) === "source";
    const reason =
      unsupported(implementation.capabilities, inner, newestVersion) ??
      (hidesSources ? NO_SOURCES : undefined);
    if (reason !== undefined) return void (this.skipReason = reason);
    const answer = await ask(() => implementation.read(bytes));
    if (answer.status === "error") return void (this.crash = crashed(answer));
    if (answer.status === "rejected") return void this.violations.push({ ...rejectedValid(answer), path });
    const differences = inner.reading().error ? [] : difference(values, answer.values);
    if (differences.length === 0) return { path, shown, values: answer.values, document: () => bytes };
    return void this.violations.push(
      violation(
        "values",
        "an embedded document's values are not those that the reference reads",
        differences,
        path,
      ),
    );
  }

  private checkValues(left: Member, right: Member): void {
    const [a, b] = [left.shown, right.shown];
    if (this.rule === "equivTimeline") {
      const isOneInstant =
        a.type === "timestamp" &&
        b.type === "timestamp" &&
        a.value &&
        b.value &&
        sameInstant(a.value, b.value);
      if (!isOneInstant) this.report("different-instants", "must be one instant, and are not", left, right);
    } else if (equivalent(left.values, right.values) !== (this.rule === "equivs")) {
      if (this.rule === "equivs")
        this.report("not-equivalent", "must be equivalent, but were read as different", left, right);
      else this.report("equivalent", "must differ, but were read as equivalent", left, right);
    }
  }

  private async checkEquality(pairs: readonly (readonly [Member, Member])[]): Promise<void> {
    const { implementation } = this;
    if (!implementation.capabilities.equality || !implementation.compare) return;
    const answers = await Promise.all(
      pairs.map(([left, right]) => ask(() => implementation.compare!(left.document(), right.document()))),
    );
    for (const [index, answer] of answers.entries()) {
      const [left, right] = pairs[index]!;
      if (answer.status === "error")
        this.crash ??= crashed({
          ...answer,
          message: `comparing ${preview(left.shown)} with ${preview(right.shown)}: ${answer.message}`,
        });
      else if (answer.status === "rejected")
        this.violations.push({ ...rejectedValid(answer), path: right.path });
      else if (answer.equal !== (this.rule === "equivs")) {
        this.report(
          "own-equality",
          `are ${answer.equal ? "equal" : "unequal"} by the library's own equality, and must not be`,
          left,
          right,
        );
      }
    }
  }

  private report(code: string, complaint: string, left: Member, right: Member): void {
    if (this.violations.length >= MAX_VIOLATIONS) return;
    this.violations.push(
      violation(
        code,
        `\`${preview(left.shown)}\` and \`${preview(right.shown)}\` ${complaint}`,
        [],
        right.path,
      ),
    );
  }
}

export function checkGroups(
  implementation: Implementation,
  specimen: Specimen,
  groups: readonly Value[],
  rule: VectorRule,
): Promise<Finding> {
  return new GroupChecker(implementation, specimen, rule).check(groups);
}
