import type { Value } from "../../../codec/index.js";
import { LARGEST_MAX_SIZE, SIZE_FAMILIES, type SizeFamily } from "../../../dsl/generate/sizes/index.js";
import type { BuiltDocument } from "../../../dsl/index.js";
import type { SizeRecord } from "../../../reports/index.js";
import type { Case } from "../cases/case.js";
import { type Reading, type ReadingOptions, Specimen } from "../cases/specimen.js";
import { markOf } from "../rules/citation.js";

/** A valid Ion 1.0 document whose values are known by construction, so the reference need not read it. */
export class KnownSpecimen extends Specimen {
  constructor(
    document: BuiltDocument,
    options: ReadingOptions,
    private readonly values: readonly Value[],
  ) {
    super(document, options);
  }

  override reading(): Reading {
    return {
      values: this.values,
      tables: [],
      error: undefined,
      isInvalid: false,
      newestVersion: "1.0",
      usesCatalog: false,
    };
  }
}

/** The entry points that a large document goes through. Sending each through all would take hours. */
export type Reach = "all" | "streams" | "plain";

/** A case about a large document. It is judged as a vector is. */
export interface LargeCase extends Case {
  readonly family: SizeFamily;
  readonly size: number;
  readonly reach: Reach;
  /** The size of the step before it. */
  readonly previous?: number;
  /** The same case at another size. */
  resized(size: number): LargeCase;
  /** Frees the document, which is built again if it is asked for. */
  release(): void;
}

export function isLarge(testCase: Case): testCase is LargeCase {
  return testCase.kind === "size";
}

export function sizeRecordOf({ family, size }: LargeCase): SizeRecord {
  return { family: family.name, size, unit: family.unit, recipe: family.recipe(size) };
}

function largeCase(family: SizeFamily, size: number, reach: Reach, options: ReadingOptions): LargeCase {
  const file = `sizes/${family.name}`;
  const id = `${file}: ${size}`;
  let specimen: Specimen | undefined;
  const build = (): Specimen => {
    const { bytes, values } = family.build(size);
    const document = { encoding: family.encoding, bytes, setUpLengths: [] };
    return values ? new KnownSpecimen(document, options, values) : new Specimen(document, options);
  };
  const previous = family.steps(LARGEST_MAX_SIZE).findLast((step) => step.size < size)?.size;
  return {
    id,
    kind: "size",
    file,
    path: file,
    line: 1,
    catalog: options.catalog,
    rules: family.rules,
    mark: markOf(family.rules),
    subject: {
      kind: "vector",
      rule: family.invalid ? "bad" : "good",
      declaredVersion: "1.0",
      documents: () => [(specimen ??= build())],
      fingerprint: () => id,
    },
    family,
    size,
    reach,
    previous,
    resized: (other) => largeCase(family, other, reach, options),
    release: () => (specimen = undefined),
  };
}

/** A token across the end of a buffer is a test of the readers that have one. */
function leastReachOf({ name }: SizeFamily): Reach {
  return name.startsWith("boundary/") ? "streams" : "plain";
}

/** No document is built until its case is run. */
export function largeCases(maxSize: number, options: ReadingOptions): LargeCase[] {
  if (maxSize === 0) return [];
  // The limits are for what a library writes back, which escapes may make several times as long.
  const limits = { maxValueBytes: Number.MAX_SAFE_INTEGER, ...options.limits };
  return SIZE_FAMILIES.flatMap((family) =>
    family
      .steps(maxSize)
      .map(({ size, everyEntryPoint }) =>
        largeCase(family, size, everyEntryPoint ? "all" : leastReachOf(family), { ...options, limits }),
      ),
  );
}
