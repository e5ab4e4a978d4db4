import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Catalog, type IonVersion, load } from "../../codec/index.js";
import { assemble, readTestFile } from "../../dsl/index.js";
import { packagePath } from "../../runner/system/package-root.js";

const BINARY_1_1 = Buffer.from("E00101EA", "hex");

function filesIn(folder: string): Buffer[] {
  const root = packagePath("ion-tests", folder);
  const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(ion|json)$/.test(name),
  );
  return names.sort().map((name) => readFileSync(join(root, name)));
}

export const SUITE_CATALOG = new Catalog(filesIn("catalog").flatMap((file) => load(file)));

function once<Result>(make: () => Result): () => Result {
  let made: Result | undefined;
  return () => (made ??= make());
}

/** The source of each top-level test that is short enough to try quickly. */
export const suiteTests = once(() =>
  filesIn("conformance")
    .flatMap((file) => load(file, { spans: true }).map(({ span }) => file.subarray(span!.start, span!.end)))
    .filter(({ length }) => length < 1500),
);

const documentsByKind = once(() => {
  const byKind = new Map<string, Uint8Array[]>();
  const options = { catalog: SUITE_CATALOG };
  const cases = filesIn("conformance").flatMap((file) => readTestFile(file, options).cases);
  for (const document of cases.flatMap(({ fragments }) => assemble(fragments, options))) {
    if (!("bytes" in document) || document.bytes.length > 2000) continue;
    const bytes = Buffer.from(document.bytes);
    const isBinary = document.encoding === "binary";
    const kind = `${isBinary} ${bytes.includes(isBinary ? BINARY_1_1 : "$ion_1_1") ? "1.1" : "1.0"}`;
    if (byKind.get(kind)?.push(bytes) === undefined) byKind.set(kind, [bytes]);
  }
  return byKind;
});

/** The documents that the bundled tests give a reader, valid or not. */
export function suiteDocuments(isBinary: boolean, version: IonVersion): readonly Uint8Array[] {
  return documentsByKind().get(`${isBinary} ${version}`)!;
}
