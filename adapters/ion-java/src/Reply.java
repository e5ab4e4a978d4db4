import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.HexFormat;

/** One line of JSON, held back until it is whole, since the library may yet throw. */
final class Reply extends Writer {
  private final JsonWriter json = new JsonWriter(this);
  private byte[] bytes = new byte[256];
  private int size;

  Reply(JsonObject request) throws IOException {
    json.beginObject();
    if (request.has("id")) {
      json.name("id").value(request.get("id").getAsLong());
    }
  }

  /** Takes the reply's other fields. */
  JsonWriter json() {
    return json;
  }

  void sendTo(OutputStream out) throws IOException {
    json.endObject();
    write('\n');
    out.write(bytes, 0, size);
  }

  /** Escapes all but ASCII, since UTF-8 would turn a lone surrogate into a question mark. */
  @Override
  public void write(int unit) {
    if (unit >= 0x80) {
      write("\\u" + HexFormat.of().toHexDigits((char) unit), 0, 6);
      return;
    }
    if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, size * 2);
    }
    bytes[size++] = (byte) unit;
  }

  @Override
  public void write(String text, int start, int length) {
    for (int i = start; i < start + length; i++) {
      write(text.charAt(i));
    }
  }

  @Override
  public void write(char[] text, int start, int length) {
    write(new String(text, start, length), 0, length);
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
