import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazon.ion.IonDatagram;
import com.amazon.ion.IonValue;
import com.amazon.ion.IonWriter;
import com.amazon.ion.SymbolTable;
import com.amazon.ion.Timestamp;
import com.amazon.ion.system.IonBinaryWriterBuilder;
import com.amazon.ion.system.IonTextWriterBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Each way in which the library writes values that a program hands it. */
final class Writers {
  private static final Map<String, ?> TEXT = Map.of("encoding", "text", "ionVersion", "1.0");
  private static final Map<String, ?> BINARY = Map.of("encoding", "binary", "ionVersion", "1.0");
  private static final Map<String, ?> JSON = Map.of("encoding", "json");

  /** So that small documents, too, cross the edge of a block. */
  private static final int SMALL_BLOCK = 32;

  private interface Way {
    byte[] write(JsonObject request) throws IOException;
  }

  private interface Opener {
    IonWriter open(OutputStream out, SymbolTable[] imports);
  }

  private interface Flush {
    void apply(IonWriter writer) throws IOException;
  }

  private final Offers<Way> offers = new Offers<>();
  private final Library library;

  Writers(Library library) {
    this.library = library;
    Opener appendable = (out, imports) ->
        IonTextWriterBuilder.pretty().build(new OutputStreamWriter(out, UTF_8));
    offers.add("text", streaming(text(IonTextWriterBuilder.standard()), IonWriter::finish),
        TEXT, "imports", "flushes", "reuses");
    offers.add("pretty", streaming(appendable, IonWriter::flush), TEXT);
    IonTextWriterBuilder ascii = IonTextWriterBuilder.minimal().withCharsetAscii();
    offers.add("ascii", streaming(text(ascii), IonWriter::flush), TEXT, "ascii");
    IonTextWriterBuilder longStrings = IonTextWriterBuilder.standard().withLongStringThreshold(1);
    offers.add("long-strings", streaming(text(longStrings), IonWriter::flush), TEXT);
    offers.add("json", streaming(text(IonTextWriterBuilder.json()), IonWriter::flush), JSON);

    offers.add("binary", streaming(binary(IonBinaryWriterBuilder.standard()), IonWriter::flush),
        BINARY, "imports", "flushes", "reuses");
    IonBinaryWriterBuilder float32 = IonBinaryWriterBuilder.standard().withFloatBinary32Enabled();
    offers.add("float32", streaming(binary(float32), IonWriter::finish), BINARY, "flushes");
    Library.call(IonBinaryWriterBuilder.standard(), "withLocalSymbolTableAppendEnabled")
        .map(builder -> Library.call(builder, "withBlockSize", SMALL_BLOCK).orElse(builder))
        .map(builder -> Library.call(builder, "withAutoFlushEnabled", true).orElse(builder))
        .map(builder -> streaming(binary((IonBinaryWriterBuilder) builder), IonWriter::flush))
        .ifPresent(way -> offers.add("append", way, BINARY, "imports", "flushes"));

    offers.add("tree", request -> build(request, Timestamps::fromFields).getBytes(),
        BINARY, "imports");
    offers.add("native", request -> print(build(request, Timestamps::fromNative)), TEXT);
  }

  List<Map<String, Object>> declarations() {
    return offers.declarations();
  }

  byte[] write(JsonObject request) throws IOException {
    return offers.get(Requests.string(request, "writer")).write(request);
  }

  private static Opener text(IonTextWriterBuilder builder) {
    return (out, imports) -> builder.immutable().withImports(imports).build(out);
  }

  private static Opener binary(IonBinaryWriterBuilder builder) {
    return (out, imports) -> builder.immutable().withImports(imports).build(out);
  }

  private Way streaming(Opener opener, Flush flush) {
    return request -> {
      BitSet flushAfter = new BitSet();
      for (int index : Requests.integers(request, "flushAfter")) {
        flushAfter.set(index);
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try (IonWriter writer = opener.open(out, imports(request))) {
        WriterSink sink = new WriterSink(writer, new Tokens(library.system));
        if (request.has("earlier")) {
          for (JsonElement value : Requests.list(request, "earlier")) {
            Given.pour(value, sink);
          }
          writer.finish();
          out.reset();
        }
        int index = 0;
        for (JsonElement value : Requests.list(request, "values")) {
          Given.pour(value, sink);
          if (flushAfter.get(index++)) {
            flush.apply(writer);
          }
        }
      }
      return out.toByteArray();
    };
  }

  private SymbolTable[] imports(JsonObject request) {
    return Requests.list(request, "imports").stream()
        .map(library::sharedTable)
        .toArray(SymbolTable[]::new);
  }

  private IonDatagram build(JsonObject request, Function<JsonObject, Timestamp> timestamps)
      throws IOException {
    IonDatagram datagram = request.has("imports")
        ? library.system.newDatagram(imports(request))
        : library.system.newDatagram();
    TreeSink sink = new TreeSink(datagram, timestamps);
    for (JsonElement value : Requests.list(request, "values")) {
      Given.pour(value, sink);
    }
    return datagram;
  }

  private static byte[] print(IonDatagram datagram) {
    return datagram.stream().map(IonValue::toString).collect(Collectors.joining("\n"))
        .getBytes(UTF_8);
  }
}
