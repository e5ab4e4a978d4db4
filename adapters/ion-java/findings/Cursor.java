import com.amazon.ion.IonReader;
import com.amazon.ion.IonType;
import com.amazon.ion.SymbolToken;
import java.io.IOException;
import java.util.HexFormat;
import java.util.StringJoiner;

/** Shows what a reader reports, with no help from the library's writers. */
final class Cursor {
  private Cursor() {}

  static String read(IonReader source) throws IOException {
    try (IonReader reader = source) {
      return "read <" + rest(reader) + ">";
    }
  }

  /** The values up to the end of the current container, or of what has arrived. */
  static String rest(IonReader reader) {
    StringJoiner values = new StringJoiner(" ");
    while (reader.next() != null) {
      StringBuilder text = new StringBuilder();
      if (reader.isInStruct()) {
        text.append(token(reader.getFieldNameSymbol())).append(':');
      }
      for (SymbolToken annotation : reader.getTypeAnnotationSymbols()) {
        text.append(token(annotation)).append("::");
      }
      values.add(text.append(content(reader, reader.getType())));
    }
    return values.toString();
  }

  private static Object content(IonReader reader, IonType type) {
    if (reader.isNullValue()) {
      return "null." + type;
    }
    return switch (type) {
      case BOOL -> reader.booleanValue();
      case INT -> reader.bigIntegerValue();
      case FLOAT -> reader.doubleValue();
      case DECIMAL -> reader.decimalValue();
      case TIMESTAMP -> reader.timestampValue();
      case STRING -> '"' + reader.stringValue() + '"';
      case SYMBOL -> token(reader.symbolValue());
      case BLOB, CLOB -> "{{" + HexFormat.of().formatHex(reader.newBytes()) + "}}";
      case LIST -> "[" + children(reader) + "]";
      case SEXP -> "(" + children(reader) + ")";
      default -> "{" + children(reader) + "}";
    };
  }

  private static String children(IonReader reader) {
    reader.stepIn();
    String children = rest(reader);
    reader.stepOut();
    return children;
  }

  private static String token(SymbolToken token) {
    return token.getText() == null ? "$" + token.getSid() : "'" + token.getText() + "'";
  }
}
