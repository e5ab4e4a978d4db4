import com.amazon.ion.Timestamp;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;

/** Makes a Timestamp from the protocol's fields, by the library's constructors. */
final class Timestamps {
  private static final int FIRST_GREGORIAN_YEAR = 1583;
  private static final int MILLIS_DIGITS = 3;
  private static final int NANOS_DIGITS = 9;

  private final JsonObject fields;
  private final Integer offset;
  private final BigDecimal fraction;

  private Timestamps(JsonObject fields) {
    this.fields = fields;
    offset = fields.has("offset") && !fields.get("offset").isJsonNull() ? field("offset") : null;
    fraction = fields.get("fraction") instanceof JsonObject parts ? Given.decimal(parts) : null;
  }

  static Timestamp fromFields(JsonObject fields) {
    return new Timestamps(fields).byFields();
  }

  /** By way of whichever of Java's own types has the same precision. */
  static Timestamp fromNative(JsonObject fields) {
    Timestamps timestamp = new Timestamps(fields);
    if (timestamp.field("year") < FIRST_GREGORIAN_YEAR) {
      throw new Unsupported("Date and Calendar count earlier days by the Julian calendar");
    }
    return timestamp.fraction == null ? timestamp.byCalendar() : timestamp.byInstant();
  }

  private int field(String name) {
    return Requests.integer(fields, name);
  }

  private Timestamp byFields() {
    int year = field("year");
    if (!fields.has("day")) {
      return fields.has("month")
          ? Timestamp.forMonth(year, field("month"))
          : Timestamp.forYear(year);
    }
    int month = field("month");
    int day = field("day");
    if (!fields.has("minute")) {
      return Timestamp.forDay(year, month, day);
    }
    int hour = field("hour");
    int minute = field("minute");
    if (!fields.has("second")) {
      return Timestamp.forMinute(year, month, day, hour, minute, offset);
    }
    int second = field("second");
    return fraction == null
        ? Timestamp.forSecond(year, month, day, hour, minute, second, offset)
        : Timestamp.forSecond(
            year, month, day, hour, minute, fraction.add(BigDecimal.valueOf(second)), offset);
  }

  /** The fields that are set give the precision. */
  private Timestamp byCalendar() {
    Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone("UTC"));
    calendar.clear();
    calendar.set(Calendar.YEAR, field("year"));
    if (fields.has("month")) {
      calendar.set(Calendar.MONTH, field("month") - 1);
    }
    if (fields.has("day")) {
      calendar.set(Calendar.DAY_OF_MONTH, field("day"));
    }
    if (fields.has("minute")) {
      if (offset == null) {
        throw new Unsupported("a Calendar always has a time zone");
      }
      calendar.set(Calendar.HOUR_OF_DAY, field("hour"));
      calendar.set(Calendar.MINUTE, field("minute"));
      calendar.set(Calendar.ZONE_OFFSET, offset * 60_000);
    }
    if (fields.has("second")) {
      calendar.set(Calendar.SECOND, field("second"));
    }
    return Timestamp.forCalendar(calendar);
  }

  private Timestamp byInstant() {
    long seconds = LocalDateTime.of(
            field("year"), field("month"), field("day"),
            field("hour"), field("minute"), field("second"))
        .minusMinutes(offset == null ? 0 : offset)
        .toEpochSecond(ZoneOffset.UTC);
    boolean isUtc = Timestamp.UTC_OFFSET.equals(offset);
    if (isUtc && fraction.scale() == NANOS_DIGITS) {
      Instant instant = Instant.ofEpochSecond(seconds, fraction.unscaledValue().longValue());
      return Timestamp.forSqlTimestampZ(java.sql.Timestamp.from(instant));
    }
    if (fraction.scale() < MILLIS_DIGITS) {
      throw new Unsupported("no type of Java's counts tenths or hundredths of a second");
    }
    BigDecimal millis = fraction.add(BigDecimal.valueOf(seconds)).movePointRight(MILLIS_DIGITS);
    if (fraction.scale() > MILLIS_DIGITS) {
      return Timestamp.forMillis(millis, offset);
    }
    return isUtc
        ? Timestamp.forDateZ(new Date(millis.longValue()))
        : Timestamp.forMillis(millis.longValue(), offset);
  }
}
