import type { IonVersion } from "../../../codec/index.js";
import { encodingOf, type Format, FORMATS, versionOf } from "../../../dsl/generate/index.js";
import type { Encoding } from "../../implementations/interface/implementation.js";

export interface GenerateOptions {
  readonly seed: number;
  readonly count: number;
  readonly ionVersion?: IonVersion;
  readonly encoding?: Encoding;
}

export function formatsOf({ ionVersion, encoding }: GenerateOptions): Format[] {
  return FORMATS.filter(
    (format) =>
      versionOf(format) === (ionVersion ?? versionOf(format)) &&
      encodingOf(format) === (encoding ?? encodingOf(format)),
  );
}
