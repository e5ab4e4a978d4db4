import com.amazon.ion.IonSequence;
import com.amazon.ion.IonStruct;
import com.amazon.ion.IonValue;
import com.amazon.ion.UnknownSymbolException;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/** Each of the protocol's edits, as the call of IonValue that does it. */
final class Edits {
  static final List<String> KINDS = List.of(
      "copy", "copy-with", "copy-without", "add-field", "replace-field", "remove-field",
      "add-element", "replace-element", "remove-element", "move",
      "set-annotations", "remove-annotation", "clear-annotations");

  private Edits() {}

  static boolean isCopy(JsonObject edit) {
    return kind(edit).startsWith("copy");
  }

  static IonValue copy(IonValue root, JsonObject edit) {
    try {
      return switch (kind(edit)) {
        case "copy-with" -> ((IonStruct) root).cloneAndRetain(Requests.strings(edit, "names"));
        case "copy-without" -> ((IonStruct) root).cloneAndRemove(Requests.strings(edit, "names"));
        default -> root.clone();
      };
    } catch (UnknownSymbolException e) {
      throw new Unsupported("clone is documented to refuse a symbol with unknown text");
    }
  }

  static void change(IonValue root, JsonObject edit) {
    IonValue target = find(root, edit, "path");
    switch (kind(edit)) {
      case "add-field" -> ((IonStruct) target).add(name(edit), value(root, edit));
      case "replace-field" -> ((IonStruct) target).put(name(edit), value(root, edit));
      case "remove-field" -> ((IonStruct) target).remove(name(edit));
      case "add-element" -> ((IonSequence) target).add(index(edit), value(root, edit));
      case "replace-element" -> ((IonSequence) target).set(index(edit), value(root, edit));
      case "remove-element" -> ((IonSequence) target).remove(index(edit));
      case "move" -> move(target, find(root, edit, "to"), edit);
      case "set-annotations" -> target.setTypeAnnotations(Requests.strings(edit, "annotations"));
      case "remove-annotation" -> removeAnnotation(target, Requests.string(edit, "annotation"));
      case "clear-annotations" -> target.clearTypeAnnotations();
      default -> throw new IllegalArgumentException("unknown edit " + kind(edit));
    }
  }

  private static IonValue find(IonValue root, JsonObject edit, String field) {
    IonValue value = root;
    for (JsonElement step : Requests.list(edit, field)) {
      value = value instanceof IonStruct struct
          ? struct.get(step.getAsString())
          : ((IonSequence) value).get(step.getAsInt());
      if (value == null) {
        throw new IllegalStateException("IonStruct.get finds no field " + step);
      }
    }
    return value;
  }

  private static void move(IonValue child, IonValue to, JsonObject edit) {
    child.removeFromContainer();
    if (to instanceof IonStruct struct) {
      struct.add(name(edit), child);
    } else {
      ((IonSequence) to).add(child);
    }
  }

  private static void removeAnnotation(IonValue target, String annotation) {
    if (annotation.isEmpty()) {
      throw new Unsupported("removeTypeAnnotation is documented to ignore empty text");
    }
    target.removeTypeAnnotation(annotation);
  }

  private static String kind(JsonObject edit) {
    return Requests.string(edit, "edit");
  }

  private static String name(JsonObject edit) {
    return Requests.string(edit, "name");
  }

  private static int index(JsonObject edit) {
    return Requests.integer(edit, "index");
  }

  private static IonValue value(IonValue root, JsonObject edit) {
    return root.getSystem().singleValue(Requests.bytes(edit, "value"));
  }
}
