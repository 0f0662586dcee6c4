package org.edgecover.io.internal.assemble;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Limits;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.io.internal.context.ReadContext;
import org.edgecover.io.internal.context.ReadSettings.WeightUse;
import org.edgecover.io.internal.text.Numbers;
import org.edgecover.number.Fraction;

/** Reads weights exactly. Each spelling is parsed once, and equal values share one Fraction. */
public final class WeightReader {
  private final ReadContext reading;
  private final WeightUse use;
  private final LabelTable spellings;
  private final List<Fraction> valueOfSpelling = new ArrayList<>();
  private final Map<Fraction, Fraction> values = new HashMap<>();
  private boolean commaIsDecimal;

  public WeightReader(ReadContext reading, WeightUse use) {
    this.reading = reading;
    this.use = use;
    this.spellings = new LabelTable(reading);
  }

  /** Settles that 1,234 is no thousand, as in a table that is separated by semicolons. */
  public void expectDecimalCommas() {
    commaIsDecimal = true;
  }

  public Fraction read(String text, long line) throws InputException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return read(bytes, 0, bytes.length, line);
  }

  public Fraction read(byte[] bytes, int from, int to, long line) throws InputException {
    if (to - from > Limits.LABEL_BYTES) {
      throw reading.error(line, "the weight is far too long", "round it");
    }
    int spelling = spellings.add(bytes, from, to);
    if (spelling == valueOfSpelling.size()) {
      Fraction value = parse(spellings.text(spelling).strip(), line);
      Fraction known = values.putIfAbsent(value, value);
      valueOfSpelling.add(known == null ? value : known);
    }
    return valueOfSpelling.get(spelling);
  }

  private Fraction parse(String written, long line) throws InputException {
    String shown = "the weight " + Phrases.quote(written);
    boolean isProbability = use == WeightUse.PROBABILITY || use == WeightUse.PERCENT;
    String text = Numbers.withoutPercent(written);
    boolean hasSign = !text.equals(written);
    if (hasSign && !isProbability) {
      throw reading.error(
          line, shown + " is a percentage", "use --weights probability, or write it as a number");
    }
    if (text.equals(ReadContext.UNCALCULATED)) {
      throw reading.uncalculated(line);
    }
    if (text.isEmpty()) {
      throw reading.error(line, "the weight is missing", "give every edge one");
    }
    if (!Numbers.isNumber(text.replace(" /", "/").replace("/ ", "/"))) {
      throw reading.error(line, shown + " is not a number", "write it as 0.5, 5e-1 or 1/2");
    }
    if (!commaIsDecimal
        && !hasSign
        && use != WeightUse.PERCENT
        && text.indexOf(',') >= 0
        && text.matches("\\+?[1-9]\\d{0,2},\\d{3}")) {
      throw reading.error(
          line,
          "the comma in " + shown + " may mark decimals or thousands",
          "write " + text.replace(',', '.') + " or " + text.replace(",", ""));
    }
    Fraction value;
    try {
      value = Fraction.parse(text.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    } catch (NumberFormatException e) {
      throw reading.error(
          line,
          shown
              + " divides by 0, or passes the limit of 2000 characters or of 5000 in the exponent",
          "correct or round it");
    }
    if (value.signum() < 0) {
      throw reading.error(line, shown + " is negative", "weights must be at least 0");
    }
    if (hasSign || use == WeightUse.PERCENT) {
      value = value.divide(Fraction.of(100));
    }
    if (isProbability && value.compareTo(Fraction.ONE) > 0) {
      throw hasSign || use == WeightUse.PERCENT
          ? reading.error(line, shown + " is above 100%", "correct it")
          : reading.error(
              line,
              shown + " is above 1",
              "use --weights percent for percentages, or --weights lambda if these are not probabilities");
    }
    return value;
  }
}
