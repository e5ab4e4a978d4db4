import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Converts between integers and their digits. For a huge one this takes far longer than the
 * library's own work, and it comes again for each reader and writer, so the latest are kept.
 */
final class Digits {
  private static final int HUGE_DIGITS = 1000;
  private static final int HUGE_BITS = 3300;
  private static final int KEPT = 16;
  private static final Map<String, BigInteger> PARSED = new LinkedHashMap<>();
  private static final Map<BigInteger, String> PRINTED = new LinkedHashMap<>();

  private Digits() {}

  static BigInteger parse(String digits) {
    return digits.length() < HUGE_DIGITS
        ? new BigInteger(digits)
        : recall(PARSED, digits, BigInteger::new);
  }

  static String print(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return Long.toString(value.longValue());
    }
    return value.bitLength() < HUGE_BITS
        ? value.toString()
        : recall(PRINTED, value, BigInteger::toString);
  }

  private static <K, V> V recall(Map<K, V> kept, K key, Function<K, V> convert) {
    V value = kept.computeIfAbsent(key, convert);
    if (kept.size() > KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
    return value;
  }
}
