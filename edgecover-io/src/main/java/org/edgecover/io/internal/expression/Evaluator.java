package org.edgecover.io.internal.expression;

import static org.edgecover.io.internal.expression.Real.ONE;
import static org.edgecover.io.internal.expression.Real.TWO;
import static org.edgecover.io.internal.expression.Real.ZERO;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.edgecover.io.internal.context.InputException;
import org.edgecover.io.internal.context.Phrases;
import org.edgecover.number.Fraction;
import org.jspecify.annotations.Nullable;

/** Works out the expressions of the Open-PSA format. A random deviate stands for its mean. */
public final class Evaluator {
  private static final int ANY = Integer.MAX_VALUE;

  private final Real missionTime;
  private final Function<Term, Real> parameters;
  private final Set<String> notes = new LinkedHashSet<>();
  private boolean usesMissionTime;

  /** Takes the value of each reference to a parameter from the function. */
  public Evaluator(Fraction missionTime, Function<Term, Real> parameters) {
    this.missionTime = Real.of(missionTime);
    this.parameters = parameters;
  }

  public boolean usesMissionTime() {
    return usesMissionTime;
  }

  /** Returns what was assumed so far. */
  public Set<String> notes() {
    return notes;
  }

  public Real valueOf(Term term) throws InputException {
    try {
      return switch (term.kind()) {
        case "float", "int" -> number(term);
        case "bool", "constant" -> truth(term.file().flag(term.text(), "the value", term.line()));
        case "parameter" -> parameters.apply(term);
        case "system-mission-time", "mission-time" -> {
          usesMissionTime = true;
          yield missionTime;
        }
        case "ite" -> {
          term.requireArguments(3, 3);
          yield valueOf(term.arguments().get(holds(term.arguments().get(0)) ? 1 : 2));
        }
        case "switch" -> valueOf(chosenCase(term));
        case "histogram" -> histogram(term);
        case "extern-function", "test-initiating-event", "test-functional-event" ->
            throw term.misplaced("an expression");
        default -> operation(term);
      };
    } catch (ArithmeticException e) {
      throw term.error(term.tag() + " " + e.getMessage(), "correct its arguments");
    }
  }

  private static Real number(Term term) throws InputException {
    try {
      return Real.of(Fraction.parse(term.text()));
    } catch (NumberFormatException e) {
      throw term.error(
          Phrases.quote(term.text()) + " is not a number", "write it as 0.001 or 1e-3");
    }
  }

  private boolean holds(Term condition) throws InputException {
    return valueOf(condition).signum() != 0;
  }

  private static Real truth(boolean holds) {
    return holds ? ONE : ZERO;
  }

  private Term chosenCase(Term term) throws InputException {
    term.requireArguments(1, ANY);
    for (Term option : term.arguments().subList(0, term.arguments().size() - 1)) {
      if (holds(pair(option, "case").get(0))) {
        return option.arguments().get(1);
      }
    }
    return term.arguments().get(term.arguments().size() - 1);
  }

  private static List<Term> pair(Term term, String kind) throws InputException {
    if (!term.kind().equals(kind)) {
      throw term.misplaced("the place of <" + kind + ">");
    }
    term.requireArguments(2, 2);
    return term.arguments();
  }

  private Real histogram(Term term) throws InputException {
    term.requireArguments(2, ANY);
    notes.add(
        "a histogram stands for the mean of its bins' values by their widths, as the format"
            + " defines it; SCRAM takes the values for weights instead");
    Real start = valueOf(term.arguments().get(0));
    Real end = start;
    Real area = ZERO;
    for (Term bin : term.arguments().subList(1, term.arguments().size())) {
      Real width = valueOf(pair(bin, "bin").get(0)).minus(end);
      if (width.signum() <= 0) {
        throw bin.error("this bin does not end above the one before", "put the bins in order");
      }
      area = area.plus(width.times(valueOf(bin.arguments().get(1))));
      end = end.plus(width);
    }
    return area.over(end.minus(start));
  }

  private Real operation(Term term) throws InputException {
    List<Real> values = new ArrayList<>();
    for (Term argument : term.arguments()) {
      values.add(valueOf(argument));
    }
    BinaryOperator<Real> fold = fold(term.kind());
    if (fold != null) {
      term.requireArguments(1, ANY);
      Real all = values.stream().reduce(fold).orElseThrow();
      return term.kind().equals("mean") ? all.over(Real.of(values.size())) : all;
    }
    Real value = values.size() == 1 ? ofOne(term.kind(), values.get(0)) : null;
    value = values.size() == 2 ? ofTwo(term.kind(), values.get(0), values.get(1)) : value;
    value = value != null ? value : builtIn(term.kind(), values.toArray(new Real[0]));
    if (value == null) {
      throw term.misplaced("an expression, with " + Phrases.count(values.size(), "argument"));
    }
    if (term.kind().endsWith("-deviate")) {
      notes.add("random deviates stand for their means");
    }
    return value;
  }

  private static @Nullable BinaryOperator<Real> fold(String kind) {
    return switch (kind) {
      case "add", "mean" -> Real::plus;
      case "sub" -> Real::minus;
      case "mul" -> Real::times;
      case "div" -> Real::over;
      case "min" -> Real::min;
      case "max" -> Real::max;
      default -> null;
    };
  }

  private static @Nullable Real ofOne(String kind, Real x) {
    return switch (kind) {
      case "neg" -> x.negated();
      case "abs" -> x.abs();
      case "floor" -> x.floor();
      case "ceil" -> x.ceil();
      case "not" -> truth(x.signum() == 0);
      case "exp" -> x.exp();
      case "log" -> x.log();
      case "log10" -> x.log().over(Real.of(10).log());
      case "sqrt" -> x.through(StrictMath::sqrt);
      case "sin" -> x.throughWave(StrictMath::sin);
      case "cos" -> x.throughWave(StrictMath::cos);
      case "tan" -> x.throughWave(StrictMath::sin).over(x.throughWave(StrictMath::cos));
      case "asin" -> x.through(StrictMath::asin);
      case "acos" -> x.through(StrictMath::acos);
      case "atan" -> x.through(StrictMath::atan);
      case "sinh" -> x.through(StrictMath::sinh);
      case "cosh" -> x.abs().through(StrictMath::cosh);
      case "tanh" -> x.through(StrictMath::tanh);
      default -> null;
    };
  }

  private static @Nullable Real ofTwo(String kind, Real x, Real y) {
    return switch (kind) {
      case "pow" -> x.pow(y);
      // Tools disagree on the sign of a negative number's remainder.
      case "mod" -> notNegative(x, y)[0].minus(y.times(x.over(y).floor()));
      case "eq" -> truth(x.minus(y).signum() == 0);
      case "df" -> truth(x.minus(y).signum() != 0);
      case "lt" -> truth(x.minus(y).signum() < 0);
      case "gt" -> truth(x.minus(y).signum() > 0);
      case "leq" -> truth(x.minus(y).signum() <= 0);
      case "geq" -> truth(x.minus(y).signum() >= 0);
      case "exponential" -> Lifetimes.exponential(notNegative(x, y)[0], y);
      case "uniform-deviate" -> x.plus(y).over(TWO);
      case "normal-deviate" -> x;
      case "lognormal-deviate" -> x.plus(y.times(y).over(TWO)).exp();
      case "gamma-deviate" -> notNegative(x, y)[0].times(y);
      case "beta-deviate" -> notNegative(x, y)[0].over(x.plus(y));
      default -> null;
    };
  }

  private static @Nullable Real builtIn(String kind, Real[] x) {
    if (x.length > 0 && (kind.equals("and") || kind.equals("or"))) {
      int holding = 0;
      for (Real value : x) {
        holding += Math.abs(value.signum());
      }
      return truth(holding >= (kind.equals("and") ? x.length : 1));
    }
    return switch (kind + "/" + x.length) {
      case "pi/0" -> Real.around(Math.PI);
      case "lognormal-deviate/3" -> notNegative(x)[0];
      case "glm/4" -> Lifetimes.repairable(notNegative(x)[0], x[1], x[2], x[3]);
      case "weibull/4" -> Lifetimes.weibull(notNegative(x)[0], x[1], x[2], x[3]);
      case "periodic-test/4" -> Lifetimes.tested(notNegative(x)[0], x[1], x[2], x[3]);
      case "periodic-test/5" ->
          Lifetimes.testedAndRepaired(notNegative(x)[0], x[1], x[2], x[3], x[4]);
      default -> null;
    };
  }

  private static Real[] notNegative(Real... values) {
    for (Real value : values) {
      if (value.upper().signum() < 0) {
        throw new ArithmeticException("has the negative argument " + value);
      }
    }
    return values;
  }
}
