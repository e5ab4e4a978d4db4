import { IonError, type ReadOptions } from "../../codec/index.js";
import {
  ByteBuffer,
  EMPTY_CATALOG,
  EncodingContext,
  openRaw,
  StreamReader,
  withDefaultLimits,
} from "../../codec/internal.js";

/** A document being written. It can read itself, to learn the symbols and macros in force at its end. */
export class DraftDocument {
  readonly out = new ByteBuffer();
  /** What has been written is already invalid, so the context says nothing of what follows. */
  isInvalid = false;
  private readLength = 0;
  private state: EncodingContext | undefined = undefined;

  constructor(
    private readonly isBinary: boolean,
    private readonly options: ReadOptions,
  ) {}

  context(): EncodingContext {
    const { catalog = EMPTY_CATALOG, limits } = this.options;
    const context = (this.state ??= new EncodingContext(catalog, withDefaultLimits(limits)));
    if (this.isInvalid || this.readLength === this.out.length) return context;
    const bytes = this.out.bytes.subarray(this.readLength, this.out.length);
    this.readLength = this.out.length;
    const reader = new StreamReader(
      openRaw({ bytes, origin: { offset: 0 }, partial: false }, this.isBinary, context),
      context,
    );
    try {
      while (reader.next() !== undefined);
    } catch (error) {
      if (!(error instanceof IonError)) throw error;
      this.isInvalid = true;
    }
    return context;
  }
}
