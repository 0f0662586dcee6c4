package org.edgecover.io.internal.bytes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;

/**
 * What a cell's number format says of its meaning.
 *
 * @param digits the length to which a whole number is filled with zeros, or 0
 */
record NumberStyle(Kind kind, int digits) {
  static final NumberStyle GENERAL = new NumberStyle(Kind.PLAIN, 0);

  /** Excel shows 15 digits, and stores the 0.999 that was typed as 0.99899999999999999. */
  private static final MathContext SHOWN = new MathContext(15);

  enum Kind {
    PLAIN,
    DATE,
    /** 0.5 is shown as 50%. */
    PERCENT,
    /** 0.5 is shown as 0.5%, since the sign is in quotes. */
    PERCENT_SIGN
  }

  /** Returns one of the formats that ECMA-376 numbers in 18.8.30. */
  static NumberStyle builtIn(int id) {
    boolean isDate =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58);
    return new NumberStyle(isDate ? Kind.DATE : id == 9 || id == 10 ? Kind.PERCENT : Kind.PLAIN, 0);
  }

  /** In a format's code, _x is a space as wide as x, and *x fills the cell with x. */
  static NumberStyle of(String code) {
    String shown = code.replaceAll("(\"[^\"]*\"|\\\\.)|[_*].|\\[(?![hms]+])[^]]*]|;.*", "$1");
    String signs = shown.replaceAll("\"[^\"]*\"|\\\\.", "").toLowerCase(Locale.ROOT);
    if (signs.replace("general", "").matches(".*[ydhms].*")) {
      return new NumberStyle(Kind.DATE, 0);
    }
    Kind kind =
        signs.contains("%") ? Kind.PERCENT : shown.contains("%") ? Kind.PERCENT_SIGN : Kind.PLAIN;
    return new NumberStyle(kind, shown.matches("00+") ? shown.length() : 0);
  }

  String text(BigDecimal number, LocalDate dayZero) {
    BigDecimal value = number.stripTrailingZeros();
    if (Math.abs(value.scale()) > 400) {
      return value.toString();
    }
    if (kind == Kind.DATE && Math.abs(value.doubleValue()) < 3e6) {
      return dayZero
          .atStartOfDay()
          .plusSeconds(Math.round(value.doubleValue() * 86_400))
          .toString();
    }
    value = value.scale() > 0 ? value.round(SHOWN).stripTrailingZeros() : value;
    return switch (kind) {
      case PERCENT -> value.movePointRight(2).toPlainString() + "%";
      case PERCENT_SIGN -> value.toPlainString() + "%";
      default -> value.toPlainString();
    };
  }
}
