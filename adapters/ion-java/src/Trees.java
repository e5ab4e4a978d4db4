import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazon.ion.IonDatagram;
import com.amazon.ion.IonSystem;
import com.amazon.ion.IonValue;
import com.amazon.ion.IonWriter;
import com.amazon.ion.system.IonBinaryWriterBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Loads an IonValue, edits it, and reports it in each of its forms. */
final class Trees {
  private final IonSystem system;

  /** Whether the root lives in a datagram, and is made read-only before it is copied. */
  private final Offers<Boolean> offers = new Offers<>();

  Trees(Library library) {
    system = library.system;
    Map<String, Object> fields = new HashMap<>(Readers.TREE);
    fields.put("edits", Edits.KINDS);
    offers.add("value", false, fields, "hash");
    offers.add("datagram", true, fields, "hash");
  }

  List<Map<String, Object>> declarations() {
    return offers.declarations();
  }

  void edit(JsonObject request, JsonWriter reply) throws IOException {
    boolean inDatagram = offers.get(Requests.string(request, "tree"));
    IonValue root = load(Requests.bytes(request, "document"), inDatagram);
    List<IonValue> originals = new ArrayList<>();
    for (JsonElement item : Requests.list(request, "edits")) {
      JsonObject edit = item.getAsJsonObject();
      // A hash that is cached now must not outlive the edit.
      root.hashCode();
      if (!Edits.isCopy(edit)) {
        Edits.change(root, edit);
        continue;
      }
      originals.add(root);
      if (inDatagram) {
        root.makeReadOnly();
      }
      root = Edits.copy(root, edit);
      if (inDatagram) {
        system.newDatagram().add(root);
      }
    }

    TreeValues values = new TreeValues(reply);
    reply.name("value");
    values.describe(root);
    reply.name("originals").beginArray();
    for (IonValue original : originals) {
      values.describe(original);
    }
    reply.endArray();
    IonValue expected = load(Requests.bytes(request, "expected"), inDatagram);
    reply.name("equal").value(root.equals(expected));
    reply.name("sameHash").value(root.hashCode() == expected.hashCode());
    String text = inDatagram ? root.toPrettyString() : root.toString();
    Description.base64(reply.name("text"), text.getBytes(UTF_8));
    Description.base64(reply.name("binary"), binary(root));
  }

  private IonValue load(byte[] document, boolean inDatagram) {
    return inDatagram ? system.getLoader().load(document).get(0) : system.singleValue(document);
  }

  private static byte[] binary(IonValue root) throws IOException {
    if (root.getContainer() instanceof IonDatagram datagram) {
      return datagram.getBytes();
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (IonWriter writer = IonBinaryWriterBuilder.standard().build(out)) {
      root.writeTo(writer);
    }
    return out.toByteArray();
  }
}
