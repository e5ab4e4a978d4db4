import { execFileSync } from "node:child_process";
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { packagePath } from "../../system/package-root.js";
import { needs } from "../../testing/needs.js";
import { prepareLibrary, RECIPES, type Launch } from "./index.js";
import { base64, converse, mayInstall, read, scratchFolder } from "./testing/launch.js";
import { isOnPath } from "./toolchain.js";
import { copySources } from "./working-copy.js";

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 });

const binary = (hex: string) => Buffer.from(`e00100ea${hex}`, "hex");
const fraction = { coefficient: "70", exponent: "-3" };
const VALUES: [text: string, type: string, value: unknown][] = [
  ["null.struct", "struct", null],
  ["false", "bool", false],
  ["-18446744073709551617", "int", "-18446744073709551617"],
  ["-0e0", "float", "8000000000000000"],
  ["-0.00", "decimal", { coefficient: "-0", exponent: "-2" }],
  [`${"1".repeat(40)}d3`, "decimal", { coefficient: "1".repeat(40), exponent: "3" }],
  ["0001-02T", "timestamp", { year: 1, month: 2 }],
  ["2001-02-03T04:05-00:00", "timestamp", { year: 2001, month: 2, day: 3, hour: 4, minute: 5 }],
  [
    "2001-02-03T04:05:06Z",
    "timestamp",
    { year: 2001, month: 2, day: 3, hour: 4, minute: 5, second: 6, offset: 0 },
  ],
  [
    "2001-02-03T23:05:06.070-08:30",
    "timestamp",
    { year: 2001, month: 2, day: 3, hour: 23, minute: 5, second: 6, fraction, offset: -510 },
  ],
  [String.raw`"\"\\\0\u2028\U0001F600"`, "string", '"\\\0\u2028😀'],
  ["''", "symbol", ""],
  ["{{}}", "blob", ""],
  ['{{"a"}}', "clob", "YQ=="],
  ["(a)", "sexp", [{ type: "symbol", value: "a" }]],
  [
    "{a:true,a:b::[]}",
    "struct",
    [
      ["a", { type: "bool", value: true }],
      ["a", { type: "list", value: [], annotations: ["b"] }],
    ],
  ],
];

const SLIPS: Record<string, string | Buffer> = {
  "ion-js": binary("b732"),
  "ion-java": binary("7480000004"),
  "ion-rust": "$18446744073709551620",
};

for (const [name, other] of [
  ["ion-js", "5.1.0"],
  ["ion-python", "0.13.0"],
  ["ion-python-pure", "0.13.0"],
  ["ion-java", "1.11.10"],
  ["ion-rust", "1.2.0"],
  ["ion-go", "1.4.0"],
] as const) {
  describe.runIf(mayInstall(name))(name, () => {
    let launch: Launch;
    beforeAll(async () => void (launch = await prepareLibrary(name)));

    it("reports the version that is installed", async () => {
      expect(converse(launch).handshake).toMatchObject({ name, version: RECIPES[name]!.pinnedVersion });
      expect(converse(await prepareLibrary(`${name}@${other}`)).handshake).toMatchObject({
        name,
        version: other,
      });
    });

    it("passes on every kind of value without loss", () => {
      const { values } = read(launch, VALUES.map(([text]) => text).join("\n"));
      for (const { value } of values) if (value?.offset === null) delete value.offset;
      expect(values).toEqual(VALUES.map(([, type, value]) => ({ type, value })));
    });

    // amazon.ion has Python's own limits on both, so its adapter is tested apart.
    it.skipIf(name.startsWith("ion-python"))("adds no limit of its own on digits or depth", () => {
      expect(read(launch, "7".repeat(5000)).values).toEqual([{ type: "int", value: "7".repeat(5000) }]);
      let [value] = read(launch, "[".repeat(1000) + "]".repeat(1000)).values;
      let depth = 0;
      for (; value; depth++) [value] = value.value;
      expect(depth).toBe(1000);
    });

    it.each(["text", "binary"])("rewrites as %s", (encoding) => {
      const text = "a::{b:[c,1.50]}";
      const [reply] = converse(launch, [{ op: "rewrite", document: base64(text), encoding }]).replies;
      const written = Buffer.from(reply.document, "base64");
      expect(written[0] === 0xe0).toBe(encoding === "binary");
      expect(read(launch, written)).toEqual(read(launch, text));
    });

    it("uses the catalog if, and only if, it says so", () => {
      const document = '$ion_symbol_table::{imports:[{name:"t",version:1,max_id:2}]} $11';
      const { values } = read(launch, document, [{ name: "t", version: 1, symbols: [null, "x"] }]);
      expect(values[0].value).toEqual(converse(launch).handshake.capabilities.catalog ? "x" : {});
    });

    it("reports a refusal as one, from the mode that was asked for", () => {
      const { rejected } = read(launch, "[1 2]");
      // Only the C extension has these codes.
      expect(rejected.includes("IERR_")).toBe(name === "ion-python");
    });

    if (name !== "ion-python") {
      it("reports a slip in the library as an error", () => {
        const document = SLIPS[name] ?? "$ion_symbol_table::{imports:null.symbol}";
        expect(read(launch, document).error).toMatch(/^(RangeError|AttributeError|panic|java.lang.Null)/);
      });
    }

    if (name === "ion-go") {
      it("does not repair text that is not UTF-8", () => {
        expect(read(launch, Buffer.from([0x22, 0xff, 0x22])).values[0].value).toBe("\udcff");
      });
    }
  });
}

describe("an unpacked package as the working copy", () => {
  /** Builds from the copy before and after `edit`, which makes the library's refusal say "edited". */
  async function expectEditPickedUp(name: string, copy: string, edit: () => void) {
    const before = readdirSync(copy, { recursive: true });
    expect(read(await prepareLibrary(`${name}=${copy}`), binary("20")).values).toEqual([
      { type: "int", value: "0" },
    ]);
    edit();
    const { rejected, error } = read(await prepareLibrary(`${name}=${copy}`), binary("20"));
    expect(rejected ?? error).toContain("edited");
    expect(readdirSync(copy, { recursive: true })).toEqual(before);
  }

  it.runIf(needs("npm", isOnPath("npm")))("of ion-js", async () => {
    vi.stubEnv("ION_CONFORMANCE_CACHE", scratchFolder());
    const copy = scratchFolder();
    copySources(packagePath("node_modules/ion-js"), copy);
    await expectEditPickedUp("ion-js", copy, () =>
      appendFileSync(
        join(copy, "dist/commonjs/es6/Ion.js"),
        '\nexports.makeReader = () => { throw new Error("edited"); };',
      ),
    ).finally(() => vi.unstubAllEnvs());
  });

  it.runIf(mayInstall("ion-python")).each(["ion-python", "ion-python-pure"])("of %s", async (name) => {
    const { file } = await prepareLibrary(name);
    const installed = execFileSync(file, ["-c", "import amazon; print(amazon.__file__)"], {
      encoding: "utf8",
    });
    const copy = scratchFolder();
    copySources(dirname(installed), join(copy, "amazon"));
    await expectEditPickedUp(name, copy, () =>
      appendFileSync(
        join(copy, "amazon/ion/simpleion.py"),
        '\ndef loads(*a, **k): raise IonException("edited")\n',
      ),
    );
  });

  it.runIf(mayInstall("ion-java"))("of ion-java", async () => {
    const { args } = await prepareLibrary("ion-java@1.11.10");
    const jar = args
      .flatMap((word) => word.split(delimiter))
      .find((path) => path.endsWith("ion-java-1.11.10.jar"));
    const copy = scratchFolder();
    execFileSync("jar", ["-xf", jar!], { cwd: copy });
    const launch = await prepareLibrary(`ion-java=${copy}`);
    expect(converse(launch).handshake.version).toBe("1.11.10");
    expect(read(launch, binary("20")).values).toEqual([{ type: "int", value: "0" }]);
  });

  it.runIf(mayInstall("ion-rust"))("of ion-rust", async () => {
    const cwd = join((await prepareLibrary("ion-rust")).file, "../../..");
    const metadata = execFileSync("cargo", ["metadata", "--format-version=1"], { cwd, maxBuffer: 1 << 26 });
    const crate = JSON.parse(String(metadata)).packages.find(
      ({ name }: { name: string }) => name === "ion-rs",
    );
    const copy = scratchFolder();
    copySources(dirname(crate.manifest_path), copy);
    const reader = join(copy, "src/lazy/reader.rs");
    await expectEditPickedUp("ion-rust", copy, () =>
      writeFileSync(
        reader,
        readFileSync(reader, "utf8").replace(/pub fn new\([^{]*\{/, '$& if true { panic!("edited") }'),
      ),
    );
  });

  it.runIf(mayInstall("ion-go"))("of ion-go", async () => {
    const cwd = dirname((await prepareLibrary("ion-go")).file);
    const module = execFileSync("go", ["mod", "download", "-json", "github.com/amazon-ion/ion-go"], { cwd });
    const copy = scratchFolder();
    copySources(JSON.parse(String(module)).Dir, copy);
    const reader = join(copy, "ion/reader.go");
    await expectEditPickedUp("ion-go", copy, () =>
      writeFileSync(
        reader,
        readFileSync(reader, "utf8").replace("return newBinaryReaderBuf(br, cat)", 'panic("edited")'),
      ),
    );
  });
});
