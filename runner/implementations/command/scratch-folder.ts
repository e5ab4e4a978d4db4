import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "../../system/files.js";

/** A private temporary folder that is removed on exit, at the latest. */
export class ScratchFolder {
  private readonly path: string;

  constructor() {
    try {
      this.path = mkdtempSync(join(tmpdir(), "ion-conformance-"));
    } catch (cause) {
      throw fileError("write", tmpdir(), cause);
    }
    process.on("exit", this.remove);
  }

  /** Returns the file's path. */
  write(name: string, content: Uint8Array | string): string {
    const path = join(this.path, name);
    try {
      writeFileSync(path, content);
    } catch (cause) {
      throw fileError("write", path, cause);
    }
    return path;
  }

  readonly remove = (): void => {
    process.off("exit", this.remove);
    rmSync(this.path, { recursive: true, force: true, maxRetries: 3 });
  };
}
