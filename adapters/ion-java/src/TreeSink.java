import com.amazon.ion.IonContainer;
import com.amazon.ion.IonDatagram;
import com.amazon.ion.IonSequence;
import com.amazon.ion.IonStruct;
import com.amazon.ion.IonSystem;
import com.amazon.ion.IonValue;
import com.amazon.ion.Timestamp;
import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/** Builds given values into a datagram by the constructors of an IonSystem. */
final class TreeSink implements Given.Sink {
  private final IonSystem system;
  private final Tokens tokens;
  private final Function<JsonObject, Timestamp> timestamps;
  private final Deque<IonContainer> open = new ArrayDeque<>();

  TreeSink(IonDatagram datagram, Function<JsonObject, Timestamp> timestamps) {
    this.system = datagram.getSystem();
    this.tokens = new Tokens(system);
    this.timestamps = timestamps;
    open.push(datagram);
  }

  @Override
  public void put(Given given) {
    IonValue value = given.content().isJsonNull() ? system.newNull(given.type()) : make(given);
    if (Tokens.anyUnknown(given.annotations())) {
      value.setTypeAnnotationSymbols(tokens.of(given.annotations()));
    } else if (!given.annotations().isEmpty()) {
      value.setTypeAnnotations(Requests.strings(given.json(), "annotations"));
    }
    if (!(open.peek() instanceof IonStruct struct)) {
      ((IonSequence) open.peek()).add(value);
    } else if (Given.text(given.name()) == null) {
      struct.add(tokens.zero(), value);
    } else {
      struct.add(Given.text(given.name()), value);
    }
    if (given.content().isJsonArray()) {
      open.push((IonContainer) value);
    }
  }

  @Override
  public void endContainer() {
    open.pop();
  }

  private IonValue make(Given given) {
    return switch (given.type()) {
      case BOOL -> system.newBool(given.content().getAsBoolean());
      case INT -> integer(given.integer());
      case FLOAT -> system.newFloat(given.floating());
      case DECIMAL -> system.newDecimal(given.decimal());
      case TIMESTAMP -> system.newTimestamp(timestamps.apply(given.content().getAsJsonObject()));
      case STRING -> system.newString(given.content().getAsString());
      case SYMBOL -> symbol(Given.text(given.content()));
      case BLOB -> system.newBlob(given.lob());
      case CLOB -> system.newClob(given.lob());
      case LIST -> system.newEmptyList();
      case SEXP -> system.newEmptySexp();
      default -> system.newEmptyStruct();
    };
  }

  private IonValue integer(BigInteger value) {
    return value.bitLength() < Long.SIZE ? system.newInt(value.longValue()) : system.newInt(value);
  }

  private IonValue symbol(String text) {
    return text == null ? system.newSymbol(tokens.zero()) : system.newSymbol(text);
  }
}
