import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazon.ion.IonException;
import com.amazon.ion.IonReader;
import com.amazon.ion.IonSystem;
import com.amazon.ion.IonWriter;
import com.amazon.ion.system.IonBinaryWriterBuilder;
import com.amazon.ion.system.IonSystemBuilder;
import com.amazon.ion.system.IonTextWriterBuilder;
import com.amazon.ion.system.SimpleCatalog;
import com.amazon.ion.util.JarInfo;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Connects ion-java to ion-conformance. The protocol is in docs/protocol.md. */
public final class Adapter {
  /** Ample, so that the adapter's own recursion is never what limits nesting. */
  private static final long STACK_BYTES = 256L << 20;

  private static final Gson GSON =
      new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

  private final SimpleCatalog catalog = new SimpleCatalog();
  private final IonSystem system = IonSystemBuilder.standard().withCatalog(catalog).build();

  private Adapter() {}

  /** Answers requests until standard input ends. */
  public static void main(String[] args) throws ExecutionException, InterruptedException {
    FutureTask<Void> task = new FutureTask<>(() -> new Adapter().serve());
    new Thread(null, task, "adapter", STACK_BYTES).start();
    task.get();
  }

  private Void serve() throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    Writer out = new BufferedWriter(new OutputStreamWriter(System.out, US_ASCII));
    // A working copy's debugging output must not be taken for a reply.
    System.setOut(System.err);
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      JsonObject request = JsonParser.parseString(line).getAsJsonObject();
      send(string(request, "op").equals("hello") ? hello(request) : reply(request), out);
    }
    return null;
  }

  /** Escapes all but ASCII, since UTF-8 would turn a lone surrogate into a question mark. */
  private static void send(Map<String, ?> reply, Writer out) throws IOException {
    for (char unit : GSON.toJson(reply).toCharArray()) {
      if (unit < 0x80) {
        out.write(unit);
      } else {
        out.write("\\u" + HexFormat.of().toHexDigits(unit));
      }
    }
    out.write('\n');
    out.flush();
  }

  private Map<String, ?> hello(JsonObject request) {
    request.getAsJsonArray("catalog").forEach(table -> addTable(table.getAsJsonObject()));
    return Map.of(
        "protocol", 1,
        "name", "ion-java",
        "version", Objects.requireNonNullElse(new JarInfo().getProjectVersion(), "unknown"),
        "capabilities", Map.of(
            "ionVersions", List.of("1.0"),
            "encodings", List.of("text", "binary"),
            "catalog", true,
            "unknownSymbols", "source",
            "writes", List.of("text", "binary"),
            "equality", true));
  }

  /** Reads the JSON as Ion text, because the method that takes a list merges repeated symbols. */
  private void addTable(JsonObject table) {
    catalog.putTable(
        system.newSharedSymbolTable(system.newReader("$ion_shared_symbol_table::" + table)));
  }

  /** IonException is how the library reports bad data. Anything else is a slip. */
  private Map<String, ?> reply(JsonObject request) {
    long id = request.get("id").getAsLong();
    try {
      return switch (string(request, "op")) {
        case "read" -> Map.of("id", id, "values", read(request));
        case "rewrite" -> Map.of("id", id, "document", rewrite(request));
        case "compare" -> Map.of("id", id, "equal", compare(request));
        default -> Map.of("id", id, "error", "unknown op " + request.get("op"));
      };
    } catch (IonException e) {
      return Map.of("id", id, "rejected", e.toString());
    } catch (IOException | RuntimeException | AssertionError | VirtualMachineError e) {
      StackTraceElement[] trace = e.getStackTrace();
      return Map.of("id", id, "error", trace.length == 0 ? e.toString() : e + " at " + trace[0]);
    }
  }

  private List<Object> read(JsonObject request) throws IOException {
    try (IonReader reader = system.newReader(bytes(request, "document"))) {
      return new Values(reader).readAll();
    }
  }

  private String rewrite(JsonObject request) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (IonReader reader = system.newReader(bytes(request, "document"));
        IonWriter writer = string(request, "encoding").equals("binary")
            ? IonBinaryWriterBuilder.standard().withCatalog(catalog).build(out)
            : IonTextWriterBuilder.standard().withCatalog(catalog).build(out)) {
      writer.writeValues(reader);
    }
    return Base64.getEncoder().encodeToString(out.toByteArray());
  }

  private boolean compare(JsonObject request) {
    return system.getLoader().load(bytes(request, "left"))
        .equals(system.getLoader().load(bytes(request, "right")));
  }

  private static String string(JsonObject request, String field) {
    return request.get(field).getAsString();
  }

  private static byte[] bytes(JsonObject request, String field) {
    return Base64.getDecoder().decode(string(request, field));
  }
}
