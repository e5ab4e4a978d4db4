import {
  chmodSync,
  chownSync,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";

/** Where to write so that `path` is replaced whole or not at all. */
export interface PendingFile {
  readonly writeTo: string;
  /** How to open `writeTo`. */
  readonly flag: "w" | "a";
  commit(): void;
  discard(): void;
}

/** Where /dev/stdout and its like lead. */
const OPEN_DESCRIPTOR = /^\/(dev|proc\/.+)\/fd\/\d+$/;
const MAX_LINKS = 40;

/** The end of a chain of links, which need not exist. An open descriptor ends the chain. */
export function followLinks(path: string): string {
  let current = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    if (!existsSync(dirname(current))) break;
    const folder = realpathSync.native(dirname(current));
    current = join(folder, basename(current));
    if (OPEN_DESCRIPTOR.test(current) || !statSync(folder).isDirectory()) break;
    if (!lstatSync(current, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    const target = readlinkSync(current);
    // Not joined, as that would cancel a `..` against a folder that is itself a link.
    current = isAbsolute(target) ? target : folder + sep + target;
  }
  return resolve(current);
}

function replace(target: string, written: string, existing: Stats | undefined): void {
  if (existing) {
    try {
      chownSync(written, existing.uid, existing.gid);
    } catch {
      // Only the superuser may give a file away.
    }
    chmodSync(written, existing.mode);
  }
  if (!existing || existing.nlink === 1) return renameSync(written, target);
  // A rename would leave the file's other names with the old content.
  copyFileSync(written, target);
  rmSync(written);
}

/** Links stay links, and the file keeps its owner and mode. */
export function beginFile(path: string): PendingFile {
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = followLinks(path);
  // A device, a pipe or a file that the shell has opened must be added to, not replaced.
  if (existing && (!existing.isFile() || OPEN_DESCRIPTOR.test(target)))
    return { writeTo: path, flag: existing.isFile() ? "a" : "w", commit() {}, discard() {} };
  const writeTo = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  // Made now, so that a private file's content is never open to others.
  writeFileSync(writeTo, "", { mode: existing && existing.mode | 0o600 });
  return {
    writeTo,
    flag: "w",
    commit: () => replace(target, writeTo, existing),
    discard: () => rmSync(writeTo, { force: true }),
  };
}
