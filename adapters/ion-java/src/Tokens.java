import com.amazon.ion.IonSymbol;
import com.amazon.ion.IonSystem;
import com.amazon.ion.SymbolToken;
import com.google.gson.JsonElement;
import java.util.List;
import java.util.Objects;

/** Gets symbol tokens from the library, which alone may implement them. */
record Tokens(IonSystem system) {
  /** It has no constructor, so a program too must take it from data. */
  SymbolToken zero() {
    return ((IonSymbol) system.singleValue("$0")).symbolValue();
  }

  SymbolToken[] of(List<JsonElement> tokens) {
    return tokens.stream()
        .map(Given::text)
        .map(text -> text == null ? zero() : system.newSymbol(text).symbolValue())
        .toArray(SymbolToken[]::new);
  }

  static SymbolToken required(SymbolToken token) {
    return Objects.requireNonNull(token, "the library gave null where a symbol must be");
  }

  static boolean anyUnknown(List<JsonElement> tokens) {
    return !tokens.isEmpty() && tokens.stream().anyMatch(JsonElement::isJsonObject);
  }
}
