import com.amazon.ion.Decimal;
import com.amazon.ion.IonReader;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Takes a number by each other getter whose type holds it exactly. The first answer that differs
 * from that of the number's own getter is the one reported.
 */
final class WiderGetters extends Getters {
  private static final int DOUBLE_BITS = 53;

  /** Beyond this scale, finding out whether a double holds a decimal could take very long. */
  private static final int LARGEST_SCALE = 400;

  @Override
  BigInteger integer(IonReader reader) {
    BigInteger own = reader.bigIntegerValue();
    BigInteger other = own.bitLength() < Long.SIZE ? BigInteger.valueOf(reader.longValue()) : own;
    if (other.equals(own)) {
      other = reader.bigDecimalValue().toBigIntegerExact();
    }
    if (other.equals(own)) {
      other = reader.decimalValue().toBigIntegerExact();
    }
    if (other.equals(own) && own.bitLength() <= DOUBLE_BITS) {
      other = new BigDecimal(reader.doubleValue()).toBigIntegerExact();
    }
    return other;
  }

  @Override
  double floating(IonReader reader) {
    double own = reader.doubleValue();
    // A BigDecimal has no infinity, NaN or negative zero.
    return Double.isFinite(own) && own != 0 ? reader.bigDecimalValue().doubleValue() : own;
  }

  @Override
  BigDecimal decimal(IonReader reader) {
    BigDecimal own = reader.decimalValue();
    if (Decimal.isNegativeZero(own)) {
      return own;
    }
    BigDecimal other = reader.bigDecimalValue();
    if (!other.equals(own) || !isDouble(own)) {
      return other;
    }
    other = new BigDecimal(reader.doubleValue());
    return other.compareTo(own) == 0 ? own : other;
  }

  private static boolean isDouble(BigDecimal decimal) {
    return Math.abs((long) decimal.scale()) <= LARGEST_SCALE
        && decimal.unscaledValue().bitLength() <= Double.MAX_EXPONENT
        && Double.isFinite(decimal.doubleValue())
        && new BigDecimal(decimal.doubleValue()).compareTo(decimal) == 0;
  }
}
