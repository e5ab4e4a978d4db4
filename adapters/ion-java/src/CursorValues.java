import com.amazon.ion.IonReader;
import com.amazon.ion.IonType;
import com.amazon.ion.SymbolTable;
import com.amazon.ion.SymbolToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.BitSet;

/** Walks an IonReader, and writes what it reports as the protocol's JSON values. */
final class CursorValues {
  private final IonReader reader;
  private final Getters getters;
  private final String walk;
  private final JsonWriter json;

  /** For each depth, whether the cursor is in a struct there. */
  private final BitSet structs = new BitSet();

  private int depth;
  private int step;

  CursorValues(IonReader reader, Getters getters, String walk, JsonWriter json) {
    this.reader = reader;
    this.getters = getters;
    this.walk = walk;
    this.json = json;
  }

  /** Goes on until the top level has no next value. It may be called again when there is more. */
  void readAll() throws IOException {
    for (IonType type = reader.next(); type != null || depth > 0; type = reader.next()) {
      char letter = type == null ? 'o' : nextLetter();
      if (letter == 'o' && depth > 0) {
        reader.stepOut();
        Description.end(json.endArray(), structs.get(--depth));
      } else {
        value(type, letter == 'r');
      }
    }
  }

  private char nextLetter() {
    char letter = walk.charAt(step);
    step = (step + 1) % walk.length();
    return letter;
  }

  private void value(IonType type, boolean isRead) throws IOException {
    if (structs.get(depth)) {
      json.beginArray();
      SymbolToken name = reader.getFieldNameSymbol();
      token(name, getters.fieldName(reader, Tokens.required(name)));
    }
    Description.begin(json, type);
    if (isRead) {
      annotations();
      json.name("value");
      if (reader.isNullValue()) {
        json.nullValue();
      } else if (IonType.isContainer(type)) {
        reader.stepIn();
        structs.set(++depth, type == IonType.STRUCT);
        json.beginArray();
        return;
      } else {
        scalar(type);
      }
    }
    Description.end(json, structs.get(depth));
  }

  private void annotations() throws IOException {
    SymbolToken[] tokens = reader.getTypeAnnotationSymbols();
    String[] texts = getters.annotations(reader, tokens);
    if (texts.length > 0) {
      json.name("annotations").beginArray();
      for (int i = 0; i < texts.length; i++) {
        token(texts[i] == null ? tokens[i] : null, texts[i]);
      }
      json.endArray();
    }
  }

  private void scalar(IonType type) throws IOException {
    switch (type) {
      case BOOL -> json.value(reader.booleanValue());
      case INT -> json.value(Digits.print(getters.integer(reader)));
      case FLOAT -> Description.floatBits(json, getters.floating(reader));
      case DECIMAL -> Description.decimal(json, getters.decimal(reader));
      case TIMESTAMP -> Description.timestamp(json, reader.timestampValue());
      case STRING -> Description.text(json, reader.stringValue());
      case SYMBOL -> {
        SymbolToken symbol = reader.symbolValue();
        token(symbol, getters.symbol(reader, Tokens.required(symbol)));
      }
      case BLOB, CLOB -> Description.base64(json, getters.lob(reader));
      default -> throw new IllegalStateException("the reader reports a non-null " + type);
    }
  }

  /** A token has only its ID, so the source comes from the imports of the reader's table. */
  private void token(SymbolToken token, String text) throws IOException {
    if (text != null) {
      Description.text(json, text);
      return;
    }
    json.beginObject();
    SymbolTable local = reader.getSymbolTable();
    if (local.isLocalTable()) {
      long position = token.getSid() - local.getSystemSymbolTable().getMaxId();
      for (SymbolTable imported : local.getImportedTables()) {
        if (position >= 1 && position <= imported.getMaxId()) {
          json.name("table").value(imported.getName()).name("position").value(position);
        }
        position -= imported.getMaxId();
      }
    }
    json.endObject();
  }
}
