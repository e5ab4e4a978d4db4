import com.amazon.ion.IonReader;
import com.amazon.ion.SymbolToken;
import java.math.BigInteger;
import java.util.Arrays;

/** Takes ints by the size that the reader names, known text as a String, and lobs into a buffer. */
final class NarrowestGetters extends Getters {
  private static final int LOB_OFFSET = 3;

  @Override
  BigInteger integer(IonReader reader) {
    return switch (reader.getIntegerSize()) {
      case INT -> BigInteger.valueOf(reader.intValue());
      case LONG -> BigInteger.valueOf(reader.longValue());
      case BIG_INTEGER -> reader.bigIntegerValue();
    };
  }

  @Override
  byte[] lob(IonReader reader) {
    int size = reader.byteSize();
    // The offset must lie within the buffer, even for an empty lob.
    byte[] buffer = new byte[LOB_OFFSET + size + 1];
    int copied = reader.getBytes(buffer, LOB_OFFSET, size);
    return Arrays.copyOfRange(buffer, LOB_OFFSET, LOB_OFFSET + copied);
  }

  @Override
  String symbol(IonReader reader, SymbolToken token) {
    return token.getText() == null ? null : reader.stringValue();
  }

  @Override
  String fieldName(IonReader reader, SymbolToken token) {
    return token.getText() == null ? null : reader.getFieldName();
  }

  @Override
  String[] annotations(IonReader reader, SymbolToken[] tokens) {
    String[] texts = super.annotations(reader, tokens);
    return Arrays.asList(texts).contains(null) ? texts : reader.getTypeAnnotations();
  }
}
