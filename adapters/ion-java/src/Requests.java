import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Base64;
import java.util.List;

/** Takes requests from the input, a line each, and fields from a request. */
final class Requests {
  /** Marks a request of which only the ID was kept. */
  static final String TOO_LARGE = "tooLarge";

  /** A request, its document and its reply all lie in the heap, and must leave the library room. */
  private static final long LONGEST_LINE = Runtime.getRuntime().maxMemory() / 16;

  private final InputStream in;
  private final byte[] block = new byte[1 << 16];
  private int position;
  private int limit;

  Requests(InputStream in) {
    this.in = in;
  }

  /** The next request, or null at the end of the input. */
  JsonObject next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream(256);
    while (position < limit || fill()) {
      int start = position;
      while (position < limit && block[position] != '\n') {
        position++;
      }
      if (line.size() <= LONGEST_LINE) {
        line.write(block, start, position - start);
      }
      if (position < limit) {
        position++;
        break;
      }
    }
    if (line.size() == 0) {
      return null;
    }
    JsonReader json = new JsonReader(new StringReader(line.toString(UTF_8)));
    json.setNestingLimit(Integer.MAX_VALUE);
    return line.size() > LONGEST_LINE
        ? idAlone(json)
        : JsonParser.parseReader(json).getAsJsonObject();
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = in.read(block);
    return limit > 0;
  }

  private static JsonObject idAlone(JsonReader json) throws IOException {
    json.beginObject();
    while (!json.nextName().equals("id")) {
      json.skipValue();
    }
    JsonObject request = new JsonObject();
    request.addProperty("id", json.nextLong());
    request.addProperty(TOO_LARGE, true);
    return request;
  }

  static String string(JsonObject object, String field) {
    return object.get(field).getAsString();
  }

  static int integer(JsonObject object, String field) {
    return object.get(field).getAsInt();
  }

  static byte[] bytes(JsonObject object, String field) {
    return Base64.getDecoder().decode(string(object, field));
  }

  /** The items of an array, or none if the field is left out. */
  static List<JsonElement> list(JsonObject object, String field) {
    return object.get(field) instanceof JsonArray array ? array.asList() : List.of();
  }

  static String[] strings(JsonObject object, String field) {
    return list(object, field).stream().map(JsonElement::getAsString).toArray(String[]::new);
  }

  static int[] integers(JsonObject object, String field) {
    return list(object, field).stream().mapToInt(JsonElement::getAsInt).toArray();
  }
}
