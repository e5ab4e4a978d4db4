import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The readers, the writers or the trees: what the handshake says of each, and how it is called. */
final class Offers<T> {
  private final List<Map<String, Object>> declarations = new ArrayList<>();
  private final Map<String, T> byName = new HashMap<>();

  /** Declares these fields, and each of the flags as true. */
  void add(String name, T offer, Map<String, ?> fields, String... flags) {
    Map<String, Object> declaration = new HashMap<>(fields);
    declaration.put("name", name);
    for (String flag : flags) {
      declaration.put(flag, true);
    }
    declarations.add(declaration);
    byName.put(name, offer);
  }

  T get(String name) {
    T offer = byName.get(name);
    if (offer == null) {
      throw new IllegalArgumentException("the adapter does not offer " + name);
    }
    return offer;
  }

  List<Map<String, Object>> declarations() {
    return declarations;
  }
}
