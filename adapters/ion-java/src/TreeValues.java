import com.amazon.ion.IonBool;
import com.amazon.ion.IonContainer;
import com.amazon.ion.IonDecimal;
import com.amazon.ion.IonFloat;
import com.amazon.ion.IonInt;
import com.amazon.ion.IonLob;
import com.amazon.ion.IonString;
import com.amazon.ion.IonSymbol;
import com.amazon.ion.IonTimestamp;
import com.amazon.ion.IonType;
import com.amazon.ion.IonValue;
import com.amazon.ion.SymbolToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** Writes an IonValue as the protocol's JSON, through its own accessors. */
final class TreeValues {
  private record Level(Iterator<IonValue> children, boolean isStruct, boolean isField) {}

  private final JsonWriter json;
  private final Deque<Level> open = new ArrayDeque<>();

  TreeValues(JsonWriter json) {
    this.json = json;
  }

  void describe(IonValue root) throws IOException {
    value(root, false);
    while (!open.isEmpty()) {
      Level level = open.peek();
      if (level.children().hasNext()) {
        value(level.children().next(), level.isStruct());
      } else {
        Description.end(json.endArray(), open.pop().isField());
      }
    }
  }

  private void value(IonValue value, boolean isField) throws IOException {
    if (isField) {
      json.beginArray();
      token(value.getFieldNameSymbol());
    }
    Description.begin(json, value.getType());
    SymbolToken[] annotations = value.getTypeAnnotationSymbols();
    if (annotations.length > 0) {
      json.name("annotations").beginArray();
      for (SymbolToken annotation : annotations) {
        token(annotation);
      }
      json.endArray();
    }
    json.name("value");
    if (value.isNullValue()) {
      json.nullValue();
    } else if (value instanceof IonContainer container) {
      json.beginArray();
      open.push(new Level(container.iterator(), value.getType() == IonType.STRUCT, isField));
      return;
    } else {
      scalar(value);
    }
    Description.end(json, isField);
  }

  private void scalar(IonValue value) throws IOException {
    switch (value.getType()) {
      case BOOL -> json.value(((IonBool) value).booleanValue());
      case INT -> json.value(digits((IonInt) value));
      case FLOAT -> Description.floatBits(json, ((IonFloat) value).doubleValue());
      case DECIMAL -> Description.decimal(json, ((IonDecimal) value).decimalValue());
      case TIMESTAMP -> Description.timestamp(json, ((IonTimestamp) value).timestampValue());
      case STRING -> Description.text(json, ((IonString) value).stringValue());
      case SYMBOL -> token(((IonSymbol) value).symbolValue());
      case BLOB, CLOB -> Description.base64(json, ((IonLob) value).getBytes());
      default -> throw new IllegalStateException("the tree holds a non-null " + value.getType());
    }
  }

  private static String digits(IonInt value) {
    return switch (value.getIntegerSize()) {
      case INT -> Integer.toString(value.intValue());
      case LONG -> Long.toString(value.longValue());
      case BIG_INTEGER -> Digits.print(value.bigIntegerValue());
    };
  }

  private void token(SymbolToken token) throws IOException {
    if (Tokens.required(token).getText() == null) {
      json.beginObject().endObject();
    } else {
      Description.text(json, token.getText());
    }
  }
}
