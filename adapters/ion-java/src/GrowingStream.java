import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** A stream that seems to end after each chunk, like a file that is still being written. */
final class GrowingStream extends InputStream {
  private final Arrived arrived;
  private final Chunks chunks;

  /** The first chunk is there from the start. */
  GrowingStream(byte[] document, Chunks chunks) {
    this.arrived = new Arrived(document);
    this.chunks = chunks;
    grow();
  }

  /** Lets the next chunk arrive, and says whether there was one. */
  boolean grow() {
    return arrived.extend(chunks);
  }

  @Override
  public int read() {
    return arrived.read();
  }

  @Override
  public int read(byte[] into, int start, int length) {
    return length == 0 ? 0 : arrived.read(into, start, length);
  }

  @Override
  public long skip(long length) {
    return arrived.skip(length);
  }

  @Override
  public int available() {
    return arrived.available();
  }

  private static final class Arrived extends ByteArrayInputStream {
    Arrived(byte[] document) {
      super(document, 0, 0);
    }

    boolean extend(Chunks chunks) {
      int more = chunks.limit(buf.length - count);
      count += more;
      return more > 0;
    }
  }
}
