import com.amazon.ion.IonReader;
import com.amazon.ion.system.IonReaderBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The checks in which the input arrives in pieces. */
final class Streams {
  private static final IonReaderBuilder INCREMENTAL =
      IonReaderBuilder.standard().withIncrementalReadingEnabled(true).immutable();

  private Streams() {}

  /** Holds what has arrived, and reports an end after that. */
  private static final class Arriving extends InputStream {
    private final byte[] bytes;
    private int position;
    private int arrived;

    Arriving(byte[] bytes, int arrived) {
      this.bytes = bytes;
      this.arrived = arrived;
    }

    @Override
    public int read() {
      return position < arrived ? bytes[position++] & 0xFF : -1;
    }
  }

  /** Every read gives one byte, and none reports an end before the true one. */
  static String trickle(byte[] input) throws IOException {
    return Cursor.read(IonReaderBuilder.standard().build(new ByteArrayInputStream(input) {
      @Override
      public synchronized int read(byte[] into, int start, int length) {
        return super.read(into, start, Math.min(length, 1));
      }
    }));
  }

  static String incremental(byte[] input) throws IOException {
    return Cursor.read(INCREMENTAL.build(new Arriving(input, input.length)));
  }

  /** Asks for values when the first bytes have arrived, and again when all have. */
  static String paused(byte[] input, int first) throws IOException {
    Arriving stream = new Arriving(input, first);
    IonReader reader = INCREMENTAL.build(stream);
    String early = Cursor.rest(reader);
    stream.arrived = input.length;
    return early + Cursor.read(reader);
  }
}
