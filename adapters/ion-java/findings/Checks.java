import static java.nio.charset.StandardCharsets.US_ASCII;

import com.amazon.ion.IonDatagram;
import com.amazon.ion.IonList;
import com.amazon.ion.IonReader;
import com.amazon.ion.IonStruct;
import com.amazon.ion.IonSymbol;
import com.amazon.ion.IonSystem;
import com.amazon.ion.IonWriter;
import com.amazon.ion.SeekableReader;
import com.amazon.ion.SpanProvider;
import com.amazon.ion.system.IonBinaryWriterBuilder;
import com.amazon.ion.system.IonReaderBuilder;
import com.amazon.ion.system.IonSystemBuilder;
import com.amazon.ion.system.IonTextWriterBuilder;
import com.amazon.ion.system.SimpleCatalog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** A few lines for each entry point or scenario, which turn an input into what was observed. */
final class Checks {
  interface Check {
    String observe(byte[] input) throws IOException;
  }

  private static final SimpleCatalog CATALOG = new SimpleCatalog();
  private static final IonSystem SYSTEM = IonSystemBuilder.standard().withCatalog(CATALOG).build();
  private static final IonReaderBuilder READERS =
      IonReaderBuilder.standard().withCatalog(CATALOG).immutable();

  static {
    share("name:\"t\",version:3,symbols:[\"x\",\"y\",\"z\"]");
    share("name:\"t\",version:4,symbols:[\"x\",\"y\",\"z\",\"w\"]");
    share("name:\"e\",version:1,symbols:[\"\"]");
  }

  private Checks() {}

  static Check named(String name) {
    return switch (name) {
      case "read" -> input -> Cursor.read(READERS.build(input));
      case "stream" -> input -> Cursor.read(READERS.build(new ByteArrayInputStream(input)));
      case "trickle" -> Streams::trickle;
      case "incremental" -> Streams::incremental;
      case "pauseAfter5" -> input -> Streams.paused(input, 5);
      case "pauseAfter8" -> input -> Streams.paused(input, 8);
      case "skipFirst" -> Checks::skipFirst;
      case "symbolToken" -> Checks::symbolToken;
      case "hoist" -> Checks::hoist;
      case "cloneAndRemove" -> Checks::cloneAndRemove;
      case "cloneAndPut" -> Checks::cloneAndPut;
      case "cloneList" -> Checks::cloneList;
      case "rewrite" -> Checks::rewrite;
      case "rewriteBinary" -> Checks::rewriteBinary;
      case "manyAnnotations" -> input -> rewriteBinary(ascii("name::".repeat(128) + "0"));
      case "longFraction" ->
          input -> rewrite(ascii("2001-01-01T00:00:00." + "1".repeat(10_001) + "Z"));
      case "compare" -> Checks::compare;
      default -> throw new IllegalArgumentException("no check is named " + name);
    };
  }

  private static void share(String fields) {
    String table = "$ion_shared_symbol_table::{" + fields + "}";
    CATALOG.putTable(SYSTEM.newSharedSymbolTable(SYSTEM.newReader(table)));
  }

  private static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }

  private static String skipFirst(byte[] input) throws IOException {
    IonReader reader = READERS.build(input);
    reader.next();
    return Cursor.read(reader);
  }

  private static String symbolToken(byte[] input) {
    IonReader reader = READERS.build(input);
    reader.next();
    return "the symbol is " + reader.symbolValue();
  }

  private static String hoist(byte[] input) throws IOException {
    IonReader finder = READERS.build(input);
    finder.next();
    IonReader seeker = READERS.build(input);
    seeker.asFacet(SeekableReader.class).hoist(finder.asFacet(SpanProvider.class).currentSpan());
    return Cursor.read(seeker);
  }

  private static String cloneList(byte[] input) {
    IonList copy = (IonList) SYSTEM.singleValue(input).clone();
    return "the copy holds " + ((IonSymbol) copy.get(0)).symbolValue();
  }

  private static String cloneAndRemove(byte[] input) {
    IonStruct copy = ((IonStruct) SYSTEM.singleValue(input)).cloneAndRemove("absent");
    return "the first field is named " + copy.iterator().next().getFieldNameSymbol();
  }

  private static String cloneAndPut(byte[] input) {
    IonStruct copy = ((IonStruct) SYSTEM.singleValue(input)).cloneAndRemove("absent");
    copy.put("a", SYSTEM.newInt(0));
    return copy.toString();
  }

  private static String rewrite(byte[] input) throws IOException {
    StringBuilder text = new StringBuilder();
    try (IonWriter writer = IonTextWriterBuilder.standard().build(text)) {
      writer.writeValues(READERS.build(input));
    }
    return "wrote <" + text + ">";
  }

  private static String rewriteBinary(byte[] input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (IonWriter writer = IonBinaryWriterBuilder.standard().build(out)) {
      writer.writeValues(READERS.build(input));
    }
    return Cursor.read(READERS.build(out.toByteArray()));
  }

  /** Compares the first value with the second. */
  private static String compare(byte[] input) {
    IonDatagram values = SYSTEM.getLoader().load(input);
    return values.get(0).equals(values.get(1)) ? "equal" : "unequal";
  }
}
