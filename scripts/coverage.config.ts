import { defineConfig } from "vitest/config";

/** Measures how much of the codec's reading side the bundled suite reaches with no unit test's help. */
export default defineConfig({
  test: {
    include: ["scripts/coverage-suite.ts"],
    testTimeout: 600_000,
    coverage: {
      enabled: true,
      provider: "v8",
      include: ["codec/{binary-1-0,binary-1-1,bytes,context,macros,raw,reader,text}/**/*.ts"],
      exclude: [
        "**/*.test.ts",
        "**/testing/**",
        // These folders also hold the raw writers.
        "**/*-writer.ts",
        "**/write-*.ts",
        "codec/bytes/{byte-buffer,length-patcher}.ts",
        "codec/text/{copy-plain,format}.ts",
      ],
      reporter: [["text", { skipFull: true, maxCols: 120 }], "html", "json"],
      reportOnFailure: true,
      thresholds: { branches: 95 },
    },
  },
});
