import { expect, it, onTestFinished, vi } from "vitest";
import { ProgressBar } from "./progress-bar.js";

it("the bar shows the time left, at the pace since the first result", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  vi.stubEnv("TERM", "xterm");
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  let drawn = "";
  const bar = new ProgressBar({ isTTY: true, columns: 80, write: (text) => Boolean((drawn = String(text))) });
  vi.advanceTimersByTime(60_000);
  bar.update({ name: "mine", done: 1, total: 401 });
  vi.advanceTimersByTime(10_000);
  bar.update({ name: "mine", done: 101, total: 401 });
  expect(drawn).toMatch(/101\/401, about 30 s left$/);
});
