import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazon.ion.Decimal;
import com.amazon.ion.IonType;
import com.amazon.ion.Timestamp;
import com.amazon.ion.Timestamp.Precision;
import com.google.gson.stream.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;

/** Writes the library's scalars as the protocol's JSON. */
final class Description {
  private static final String[] TYPE_NAMES = Arrays.stream(IonType.values())
      .map(type -> type.name().toLowerCase(Locale.ROOT))
      .toArray(String[]::new);

  private Description() {}

  /** Opens a value's object. */
  static void begin(JsonWriter json, IonType type) throws IOException {
    json.beginObject().name("type").value(TYPE_NAMES[type.ordinal()]);
  }

  /** Closes a value's object, and the pair around it if it is a field. */
  static void end(JsonWriter json, boolean isField) throws IOException {
    json.endObject();
    if (isField) {
      json.endArray();
    }
  }

  static void base64(JsonWriter json, byte[] bytes) throws IOException {
    json.jsonValue('"' + Base64.getEncoder().encodeToString(bytes) + '"');
  }

  static void floatBits(JsonWriter json, double value) throws IOException {
    json.value(HexFormat.of().toHexDigits(Double.doubleToRawLongBits(value)));
  }

  /** Text with a lone surrogate has no UTF-8, and goes as the bytes that it would have. */
  static void text(JsonWriter json, String text) throws IOException {
    if (!hasLoneSurrogate(text)) {
      json.value(text);
      return;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    text.codePoints().forEach(point -> bytes.writeBytes(isSurrogate(point)
        ? new byte[] {(byte) 0xED, (byte) (0x80 | point >> 6 & 0x3F), (byte) (0x80 | point & 0x3F)}
        : Character.toString(point).getBytes(UTF_8)));
    base64(json.beginObject().name("bytes"), bytes.toByteArray());
    json.endObject();
  }

  private static boolean hasLoneSurrogate(String text) {
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      if (isSurrogate(point)) {
        return true;
      }
      i += Character.charCount(point);
    }
    return false;
  }

  private static boolean isSurrogate(int point) {
    return point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
  }

  static void decimal(JsonWriter json, BigDecimal decimal) throws IOException {
    json.beginObject()
        .name("coefficient")
        .value(Decimal.isNegativeZero(decimal) ? "-0" : Digits.print(decimal.unscaledValue()))
        .name("exponent")
        .value(Long.toString(-(long) decimal.scale()))
        .endObject();
  }

  // getFractionalSecond is the one accessor that tells no fraction from a fraction of zero.
  @SuppressWarnings("deprecation")
  static void timestamp(JsonWriter json, Timestamp timestamp) throws IOException {
    Precision precision = timestamp.getPrecision();
    json.beginObject().name("year").value(timestamp.getYear());
    if (precision.compareTo(Precision.MONTH) >= 0) {
      json.name("month").value(timestamp.getMonth());
    }
    if (precision.compareTo(Precision.DAY) >= 0) {
      json.name("day").value(timestamp.getDay());
    }
    if (precision.compareTo(Precision.MINUTE) >= 0) {
      json.name("hour").value(timestamp.getHour()).name("minute").value(timestamp.getMinute());
    }
    if (precision.compareTo(Precision.SECOND) >= 0) {
      json.name("second").value(timestamp.getSecond());
    }
    if (timestamp.getFractionalSecond() != null) {
      decimal(json.name("fraction"), timestamp.getFractionalSecond());
    }
    json.name("offset").value(timestamp.getLocalOffset()).endObject();
  }
}
