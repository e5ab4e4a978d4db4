import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "../../system/files.js";
import { adoptPath, removePath } from "../process/leftovers.js";

/** A private temporary folder that is removed on exit, at the latest. */
export class ScratchFolder {
  private readonly path: string;

  constructor() {
    try {
      this.path = mkdtempSync(join(tmpdir(), "ion-conformance-"));
    } catch (cause) {
      throw fileError("write", tmpdir(), cause);
    }
    adoptPath(this.path);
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

  remove(): void {
    removePath(this.path);
  }
}
