import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazon.ion.IonReader;
import com.amazon.ion.IonSystem;
import com.amazon.ion.IonValue;
import com.amazon.ion.SeekableReader;
import com.amazon.ion.Span;
import com.amazon.ion.SpanProvider;
import com.amazon.ion.system.IonReaderBuilder;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Each public way in which the library reads. */
final class Readers {
  private static final Map<String, ?> ANY = Map.of();
  private static final Map<String, ?> TEXT = Map.of("encodings", List.of("text"));
  private static final Map<String, ?> BINARY = Map.of("encodings", List.of("binary"));

  /** A value in a tree does not say from which import its unknown text comes. */
  static final Map<String, ?> TREE = Map.of("unknownSymbols", "anonymous");

  private static final Getters USUAL = new Getters();
  private static final int SLICE_MARGIN = 7;

  /** So that small documents, too, make the buffer fill, shift and grow. */
  private static final int SMALL_BUFFER = 16;

  private record Job(byte[] document, Chunks chunks, String walk, JsonWriter json) {
    InputStream stream() {
      return chunks.stream(document);
    }

    String text() {
      try {
        return UTF_8.newDecoder().decode(ByteBuffer.wrap(document)).toString();
      } catch (CharacterCodingException e) {
        throw new Unsupported("a String cannot hold bytes that are not UTF-8");
      }
    }
  }

  private interface Way {
    void read(Job job) throws IOException;
  }

  private final Offers<Way> offers = new Offers<>();
  private final IonReaderBuilder builder;

  Readers(Library library) {
    final IonSystem system = library.system;
    builder = IonReaderBuilder.standard().withCatalog(library.catalog).immutable();
    Function<Job, IonReader> bytes = job -> builder.build(job.document());

    offers.add("bytes", cursor(bytes, USUAL), ANY, "walks");
    offers.add("slice", cursor(this::slice, USUAL), ANY);
    offers.add("stream", cursor(job -> builder.build(job.stream()), USUAL), ANY, "chunks", "walks");
    offers.add("string", cursor(job -> builder.build(job.text()), USUAL), TEXT);
    offers.add("reader", cursor(job -> builder.build(job.chunks().reader(job.text())), USUAL),
        TEXT, "chunks", "walks");
    incrementalBuilder().ifPresent(incremental ->
        offers.add("incremental", job -> readGrowing(incremental, job), BINARY, "chunks", "walks"));
    offers.add("spans", this::readSpans, ANY);
    offers.add("narrowest", cursor(bytes, new NarrowestGetters()), ANY);
    offers.add("wider", cursor(bytes, new WiderGetters()), ANY);
    offers.add("loader", trees(job -> system.getLoader().load(job.document()).iterator()), TREE);
    offers.add("iterator", trees(job -> iterate(system, job)), TREE);
    offers.add("tree-cursor",
        cursor(job -> builder.build(system.getLoader().load(job.document())), USUAL),
        TREE, "walks");
  }

  List<Map<String, Object>> declarations() {
    return offers.declarations();
  }

  void read(JsonObject request, JsonWriter json) throws IOException {
    Way way = offers.get(request.has("reader") ? Requests.string(request, "reader") : "bytes");
    way.read(new Job(
        Requests.bytes(request, "document"),
        new Chunks(Requests.integers(request, "chunks")),
        request.has("walk") ? Requests.string(request, "walk") : "r",
        json.beginArray()));
    json.endArray();
  }

  private static Way cursor(Function<Job, IonReader> open, Getters getters) {
    return job -> {
      try (IonReader reader = open.apply(job)) {
        new CursorValues(reader, getters, job.walk(), job.json()).readAll();
      }
    };
  }

  private static Way trees(Function<Job, Iterator<IonValue>> open) {
    return job -> {
      TreeValues values = new TreeValues(job.json());
      for (Iterator<IonValue> trees = open.apply(job); trees.hasNext(); ) {
        values.describe(trees.next());
      }
    };
  }

  // Its replacement, which takes an IonReader, runs the same code but is not in every release.
  @SuppressWarnings("deprecation")
  private static Iterator<IonValue> iterate(IonSystem system, Job job) {
    return system.iterate(job.document());
  }

  /** The margins are data in text and in binary alike, so a reader that strays into them shows. */
  private IonReader slice(Job job) {
    int length = job.document().length;
    byte[] whole = new byte[length + 2 * SLICE_MARGIN];
    Arrays.fill(whole, (byte) '1');
    System.arraycopy(job.document(), 0, whole, SLICE_MARGIN, length);
    return builder.build(whole, SLICE_MARGIN, length);
  }

  private Optional<IonReaderBuilder> incrementalBuilder() {
    return Library.find("IonBufferConfiguration$Builder")
        .flatMap(buffer -> Library.call(buffer, "standard"))
        .flatMap(buffer -> Library.call(buffer, "withInitialBufferSize", SMALL_BUFFER))
        .flatMap(buffer -> Library.call(buffer, "build"))
        .flatMap(buffer -> Library.call(builder, "withBufferConfiguration", buffer))
        .flatMap(reader -> Library.call(reader, "withIncrementalReadingEnabled", true))
        .map(IonReaderBuilder.class::cast);
  }

  /** This reader waits for the rest of a value, and refuses a truncated one when it is closed. */
  private static void readGrowing(IonReaderBuilder incremental, Job job) throws IOException {
    GrowingStream stream = new GrowingStream(job.document(), job.chunks());
    try (IonReader reader = incremental.build(stream)) {
      CursorValues values = new CursorValues(reader, USUAL, job.walk(), job.json());
      do {
        values.readAll();
      } while (stream.grow());
    }
  }

  /** One reader finds each top-level value, and another over the same bytes seeks to it. */
  private void readSpans(Job job) throws IOException {
    try (IonReader finder = builder.build(job.document());
        IonReader seeker = builder.build(job.document())) {
      CursorValues values = new CursorValues(seeker, USUAL, job.walk(), job.json());
      while (finder.next() != null) {
        Span span = finder.asFacet(SpanProvider.class).currentSpan();
        seeker.asFacet(SeekableReader.class).hoist(span);
        values.readAll();
      }
    }
  }
}
