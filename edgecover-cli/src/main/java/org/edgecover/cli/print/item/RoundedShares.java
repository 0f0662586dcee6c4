package org.edgecover.cli.print.item;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.edgecover.Marginal;
import org.edgecover.Marginals;
import org.edgecover.cli.print.Format;
import org.edgecover.cli.print.number.Decimals;

/** Spells shares of a risk with one number of significant digits, however small they are. */
final class RoundedShares implements Figures {
  private static final int DIGITS_FOR_PROGRAMS = 12;
  private static final int MOST_DIGITS = 20;
  private static final double NEGLIGIBLE = 1e-300;
  private static final double LEAST_CAPTION = 0.001;
  private static final MathContext CAPTION = new MathContext(2);

  /** A point, a percent sign, and either an exponent or the zeros that stand for one. */
  private static final int DECORATION = 6;

  private final MathContext down;
  private final MathContext nearest;
  private final MathContext up;
  private final boolean percent;
  private final String unbounded;
  private final Shade.Ramp ramp;
  private final double error;
  private final double greatest;

  /** People get percentages, with as few digits as the error asked for allows. */
  RoundedShares(Marginals shares, double asked, Format format, boolean onLines) {
    boolean forPeople = format == Format.TEXT;
    unbounded = forPeople ? "-inf" : format == Format.JSON ? "null" : "";
    int needed = (int) Math.ceil(-StrictMath.log10(asked)) + 2;
    int digits = Math.min(MOST_DIGITS, forPeople ? needed : Math.max(needed, DIGITS_FOR_PROGRAMS));
    while (digits < MOST_DIGITS && shares.converged() && errorAt(shares, digits) > asked) {
      digits++;
    }
    down = new MathContext(digits, RoundingMode.FLOOR);
    nearest = new MathContext(digits, RoundingMode.HALF_EVEN);
    up = new MathContext(digits, RoundingMode.CEILING);
    percent = forPeople;
    ramp = onLines ? Shade.Ramp.DANGER_LINE : Shade.Ramp.DANGER_AREA;
    error = errorAt(shares, digits);
    greatest = shares.edges().isEmpty() ? 0 : shares.edges().get(0).estimate();
  }

  /**
   * With u = 10^(1 - digits), rounding moves a bound by a factor of under 1 + u, and the estimate
   * by one of under 1 + u/2. Their ratio is below 2, so it moves by under 4u.
   */
  private static double errorAt(Marginals shares, int digits) {
    return shares.epsilon() + 4 * StrictMath.pow(10, 1 - digits);
  }

  /** Returns at least the relative error of any printed estimate. */
  double error() {
    return error;
  }

  @Override
  public StringBuilder lower(StringBuilder to, Marginal row) {
    // With negation a share may be negative, and is then unbounded until the risk is above 0.
    return Double.isFinite(row.lower())
        ? append(to, new BigDecimal(row.lower(), down))
        : to.append(unbounded);
  }

  @Override
  public StringBuilder upper(StringBuilder to, Marginal row) {
    return append(to, new BigDecimal(row.upper(), up));
  }

  @Override
  public StringBuilder estimate(StringBuilder to, Marginal row) {
    return append(to, new BigDecimal(estimateOf(row), nearest));
  }

  /** Returns whether the share is known only to be too small for a double, and may well be 0. */
  static boolean isNegligible(Marginal row) {
    return row.lower() == 0 && row.upper() > 0 && row.upper() <= NEGLIGIBLE;
  }

  private static double estimateOf(Marginal row) {
    return isNegligible(row) ? 0 : row.estimate();
  }

  private StringBuilder append(StringBuilder to, BigDecimal value) {
    return to.append(percent ? percentage(value) : Decimals.spell(value));
  }

  private static String percentage(BigDecimal value) {
    return Decimals.spell(value.movePointRight(2)) + "%";
  }

  /** Spells any finite number with as many digits: rounded down, to the nearest or up, by sign. */
  String spell(double value, int direction) {
    return Decimals.spell(
        new BigDecimal(value, direction < 0 ? down : direction > 0 ? up : nearest));
  }

  @Override
  public int width() {
    return nearest.getPrecision() + DECORATION;
  }

  @Override
  public String attribute() {
    return "share";
  }

  @Override
  public String caption(Marginal row) {
    if (row.upper() > 0 && row.upper() < LEAST_CAPTION && greatest > 10 * LEAST_CAPTION) {
      return "<0.1%";
    }
    return percentage(new BigDecimal(estimateOf(row), CAPTION));
  }

  /** The greatest share is the strongest, since in a large network even that one is small. */
  @Override
  public Shade shade(Marginal row) {
    return new Shade(ramp, greatest > 0 ? row.estimate() / greatest : 0);
  }
}
