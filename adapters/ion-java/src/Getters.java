import com.amazon.ion.IonReader;
import com.amazon.ion.SymbolToken;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The getters that lose nothing. A subclass takes the same values by others. */
class Getters {
  BigInteger integer(IonReader reader) {
    return reader.bigIntegerValue();
  }

  double floating(IonReader reader) {
    return reader.doubleValue();
  }

  BigDecimal decimal(IonReader reader) {
    return reader.decimalValue();
  }

  byte[] lob(IonReader reader) {
    return reader.newBytes();
  }

  /** The text of the current symbol, or null if it is unknown. Likewise for the next two. */
  String symbol(IonReader reader, SymbolToken token) {
    return token.getText();
  }

  String fieldName(IonReader reader, SymbolToken token) {
    return token.getText();
  }

  String[] annotations(IonReader reader, SymbolToken[] tokens) {
    String[] texts = new String[tokens.length];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = Tokens.required(tokens[i]).getText();
    }
    return texts;
  }
}
