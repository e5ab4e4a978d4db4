import com.amazon.ion.Decimal;
import com.amazon.ion.IonType;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** A value that a request gives to be written, with its name if it is a field. */
record Given(JsonElement name, JsonObject json, IonType type) {
  /** Takes each value in order. A container that is not null is followed by its children. */
  interface Sink {
    void put(Given value) throws IOException;

    void endContainer() throws IOException;
  }

  /** From a value, or from a pair of a name and a value. */
  private static Given of(JsonElement item) {
    JsonElement name = item instanceof JsonArray pair ? pair.get(0) : null;
    JsonObject json = (item instanceof JsonArray pair ? pair.get(1) : item).getAsJsonObject();
    return new Given(
        name, json, IonType.valueOf(Requests.string(json, "type").toUpperCase(Locale.ROOT)));
  }

  static void pour(JsonElement root, Sink sink) throws IOException {
    Deque<Iterator<JsonElement>> open = new ArrayDeque<>();
    for (JsonElement item = root; item != null; item = open.isEmpty() ? null : open.peek().next()) {
      Given value = of(item);
      sink.put(value);
      if (value.content() instanceof JsonArray children) {
        open.push(children.iterator());
      }
      while (!open.isEmpty() && !open.peek().hasNext()) {
        open.pop();
        sink.endContainer();
      }
    }
  }

  JsonElement content() {
    return json.get("value");
  }

  List<JsonElement> annotations() {
    return Requests.list(json, "annotations");
  }

  BigInteger integer() {
    return Digits.parse(content().getAsString());
  }

  double floating() {
    return Double.longBitsToDouble(HexFormat.fromHexDigitsToLong(content().getAsString()));
  }

  byte[] lob() {
    return Requests.bytes(json, "value");
  }

  BigDecimal decimal() {
    return decimal(content().getAsJsonObject());
  }

  /** Only negative zero needs the library's own class. */
  static BigDecimal decimal(JsonObject parts) {
    String coefficient = Requests.string(parts, "coefficient");
    BigInteger scale = new BigInteger(Requests.string(parts, "exponent")).negate();
    if (scale.bitLength() >= Integer.SIZE) {
      throw new Unsupported("the scale of a BigDecimal is an int");
    }
    return coefficient.equals("-0")
        ? Decimal.negativeZero(scale.intValue())
        : new BigDecimal(Digits.parse(coefficient), scale.intValue());
  }

  /** The text of a token, or null for symbol zero. */
  static String text(JsonElement token) {
    if (token instanceof JsonObject unknown) {
      if (unknown.has("table")) {
        throw new Unsupported("no public call makes a token from a table and a position");
      }
      return null;
    }
    return token.getAsString();
  }
}
