import com.amazon.ion.Decimal;
import com.amazon.ion.IonReader;
import com.amazon.ion.IonType;
import com.amazon.ion.SymbolTable;
import com.amazon.ion.SymbolToken;
import com.amazon.ion.Timestamp;
import com.amazon.ion.Timestamp.Precision;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Turns what an IonReader reports into the protocol's JSON values. */
final class Values {
  private final IonReader reader;

  Values(IonReader reader) {
    this.reader = reader;
  }

  /** Reads the rest of the current container, or of the document. */
  List<Object> readAll() {
    List<Object> items = new ArrayList<>();
    for (IonType type = reader.next(); type != null; type = reader.next()) {
      items.add(reader.isInStruct()
          ? List.of(token(reader.getFieldNameSymbol()), value(type))
          : value(type));
    }
    return items;
  }

  private Map<String, Object> value(IonType type) {
    Map<String, Object> value = new HashMap<>();
    SymbolToken[] annotations = reader.getTypeAnnotationSymbols();
    if (annotations.length > 0) {
      value.put("annotations", Arrays.stream(annotations).map(this::token).toList());
    }
    value.put("type", type.name().toLowerCase(Locale.ROOT));
    value.put("value", reader.isNullValue() ? null : content(type));
    return value;
  }

  private Object content(IonType type) {
    return switch (type) {
      case BOOL -> reader.booleanValue();
      case INT -> reader.bigIntegerValue().toString();
      case FLOAT -> HexFormat.of().toHexDigits(Double.doubleToRawLongBits(reader.doubleValue()));
      case DECIMAL -> decimal(reader.decimalValue());
      case TIMESTAMP -> timestamp(reader.timestampValue());
      case STRING -> reader.stringValue();
      case SYMBOL -> token(reader.symbolValue());
      case BLOB, CLOB -> Base64.getEncoder().encodeToString(reader.newBytes());
      case LIST, SEXP, STRUCT -> children();
      default -> throw new IllegalStateException("the reader reports a non-null " + type);
    };
  }

  private List<Object> children() {
    reader.stepIn();
    List<Object> children = readAll();
    reader.stepOut();
    return children;
  }

  /** A token has only its ID, so the source comes from the imports of the reader's table. */
  private Object token(SymbolToken token) {
    Objects.requireNonNull(token, "the reader gave null for a symbol that is not null");
    if (token.getText() != null) {
      return token.getText();
    }
    SymbolTable local = reader.getSymbolTable();
    if (local.isLocalTable()) {
      long position = token.getSid() - local.getSystemSymbolTable().getMaxId();
      for (SymbolTable imported : local.getImportedTables()) {
        if (position >= 1 && position <= imported.getMaxId()) {
          return Map.of("table", imported.getName(), "position", position);
        }
        position -= imported.getMaxId();
      }
    }
    return Map.of();
  }

  private static Map<String, String> decimal(BigDecimal decimal) {
    return Map.of(
        "coefficient", Decimal.isNegativeZero(decimal) ? "-0" : decimal.unscaledValue().toString(),
        "exponent", Long.toString(-(long) decimal.scale()));
  }

  // getFractionalSecond is the one accessor that tells no fraction from a fraction of zero.
  @SuppressWarnings("deprecation")
  private static Map<String, Object> timestamp(Timestamp timestamp) {
    Map<String, Object> fields = new HashMap<>();
    Precision precision = timestamp.getPrecision();
    fields.put("year", timestamp.getYear());
    if (precision.compareTo(Precision.MONTH) >= 0) {
      fields.put("month", timestamp.getMonth());
    }
    if (precision.compareTo(Precision.DAY) >= 0) {
      fields.put("day", timestamp.getDay());
    }
    if (precision.compareTo(Precision.MINUTE) >= 0) {
      fields.put("hour", timestamp.getHour());
      fields.put("minute", timestamp.getMinute());
    }
    if (precision.compareTo(Precision.SECOND) >= 0) {
      fields.put("second", timestamp.getSecond());
    }
    if (timestamp.getFractionalSecond() != null) {
      fields.put("fraction", decimal(timestamp.getFractionalSecond()));
    }
    fields.put("offset", timestamp.getLocalOffset());
    return fields;
  }
}
