import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;

/** Makes sources that move only so much in each successive read or skip, as a socket does. */
final class Chunks {
  private final int[] sizes;
  private int turn;

  /** With no sizes there is no limit. */
  Chunks(int[] sizes) {
    this.sizes = sizes;
  }

  int limit(long wanted) {
    int size = sizes.length == 0 ? Integer.MAX_VALUE : sizes[turn++ % sizes.length];
    return (int) Math.min(wanted, size);
  }

  /** It is no ByteArrayInputStream, of which the library assumes that it holds all there is. */
  InputStream stream(byte[] document) {
    ByteArrayInputStream source = new ByteArrayInputStream(document);
    return new InputStream() {
      @Override
      public int read() {
        return source.read();
      }

      @Override
      public int read(byte[] into, int start, int length) {
        return length == 0 ? 0 : source.read(into, start, limit(length));
      }

      @Override
      public long skip(long length) {
        return source.skip(limit(length));
      }
    };
  }

  /** The sizes count UTF-16 units here, so a chunk may end inside a surrogate pair. */
  Reader reader(String text) {
    return new StringReader(text) {
      @Override
      public int read(char[] into, int start, int length) throws IOException {
        return super.read(into, start, limit(length));
      }

      @Override
      public long skip(long length) throws IOException {
        return super.skip(limit(length));
      }
    };
  }
}
