import com.amazon.ion.IonLoader;
import com.amazon.ion.IonReader;
import com.amazon.ion.IonWriter;
import com.amazon.ion.system.IonBinaryWriterBuilder;
import com.amazon.ion.system.IonTextWriterBuilder;
import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Answers each kind of request. */
final class Operations {
  private final String version;
  private final Library library = new Library();
  private final Readers readers = new Readers(library);
  private final Writers writers = new Writers(library);
  private final Trees trees = new Trees(library);

  Operations(String version) {
    this.version = version;
  }

  void answer(JsonObject request, JsonWriter reply) throws IOException {
    if (request.has(Requests.TOO_LARGE)) {
      throw new Unsupported("too large for the adapter's heap: raise -Xmx in _JAVA_OPTIONS");
    }
    switch (Requests.string(request, "op")) {
      case "hello" -> hello(request, reply);
      case "read" -> readers.read(request, reply.name("values"));
      case "rewrite" -> Description.base64(reply.name("document"), rewrite(request));
      case "compare" -> reply.name("equal").value(compare(request));
      case "write" -> Description.base64(reply.name("document"), writers.write(request));
      case "edit" -> trees.edit(request, reply);
      default -> reply.name("error").value("unknown op " + request.get("op"));
    }
  }

  private void hello(JsonObject request, JsonWriter reply) throws IOException {
    Requests.list(request, "catalog")
        .forEach(table -> library.catalog.putTable(library.sharedTable(table)));
    reply.name("protocol").value(1).name("name").value("ion-java").name("version").value(version);
    Map<String, ?> capabilities = Map.of(
        "ionVersions", List.of("1.0"),
        "encodings", List.of("text", "binary"),
        "catalog", true,
        "unknownSymbols", "source",
        "writes", List.of("text", "binary"),
        "writeVersions", List.of("1.0"),
        "equality", true,
        "readers", readers.declarations(),
        "writers", writers.declarations(),
        "trees", trees.declarations());
    reply.name("capabilities").jsonValue(new Gson().toJson(capabilities));
  }

  private byte[] rewrite(JsonObject request) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (IonReader reader = library.system.newReader(Requests.bytes(request, "document"));
        IonWriter writer = Requests.string(request, "encoding").equals("binary")
            ? IonBinaryWriterBuilder.standard().withCatalog(library.catalog).build(out)
            : IonTextWriterBuilder.standard().withCatalog(library.catalog).build(out)) {
      writer.writeValues(reader);
    }
    return out.toByteArray();
  }

  private boolean compare(JsonObject request) {
    IonLoader loader = library.system.getLoader();
    return loader.load(Requests.bytes(request, "left"))
        .equals(loader.load(Requests.bytes(request, "right")));
  }
}
