package org.edgecover.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.edgecover.Count;
import org.edgecover.EdgeCovers;
import org.edgecover.FaultTree;
import org.edgecover.number.Fraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Open-PSA and Galileo files, against probabilities that were worked out from the formulas. */
class FaultTreeFilesTest {
  private static final ReadOptions OPTIONS = ReadOptions.defaults().faultTrees(true);
  private static final Pattern TOKEN =
      Pattern.compile("([\\w-]+)((?: \\w+=[^ ()]+)*)\\(|\\)|[^ ()]+");
  private static final String ABC =
      " basic name=a(0.1) basic name=b(0.2) basic name=c(0.3) define-house-event name=h()";

  /**
   * Spells out XML. {@code tag key=value( ... )} is an element, {@code def} and {@code basic}
   * define a gate and an event, a number is a float, {@code T} is the mission time, and a word
   * refers to an event.
   */
  private static String xml(String brief) {
    StringBuilder xml = new StringBuilder("<opsa-mef>\n");
    Deque<String> open = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(brief); token.find(); ) {
      String word = token.group();
      if (token.group(1) != null) {
        open.push(
            token
                .group(1)
                .replaceAll("^def$", "define-gate")
                .replaceAll("^basic$", "define-basic-event"));
        xml.append("<" + open.element() + token.group(2).replaceAll("=(\\S+)", "='$1'") + ">");
      } else if (word.equals(")")) {
        xml.append("</" + open.pop() + ">" + (open.isEmpty() ? "\n" : ""));
      } else if (word.equals("T")) {
        xml.append("<system-mission-time/>");
      } else {
        xml.append(word.matches("-?\\d.*") ? "<float value='" : "<event name='")
            .append(word + "'/>");
      }
    }
    return xml + "</opsa-mef>\n";
  }

  private static GraphEntry read(String text, ReadOptions options) throws IOException {
    try (GraphReader reader =
        GraphFiles.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "model", options)) {
      return reader.next().orElseThrow();
    }
  }

  private static Count count(String text) throws IOException {
    return EdgeCovers.of(read(text, OPTIONS).faultTree().orElseThrow()).count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a                              | 0.1
          and(a b a)                     | 0.02
          or(a b h)                      | 0.28
          nand(a b c)                    | 0.994
          nor(a b c)                     | 0.504
          xor(a b c)                     | 0.404
          iff(a b)                       | 0.74
          iff(a b c)                     | 0.404
          imply(a b)                     | 0.92
          and(a not(or(b not(c))))       | 0.024
          atleast min=2(a b c)           | 0.098
          cardinality min=1 max=2(a b c) | 0.49
          cardinality min=0 max=9(a b)   | 1
          and(a constant value=true())   | 0.1
          """)
  void connectives(String formula, String probability) throws IOException {
    assertThat(count(xml("def name=top(" + formula + ")" + ABC)).exact())
        .contains(Fraction.parse(probability));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          div(sub(5 1 2) mul(2 add(1 2)))            | 1/3
          mean(abs(-0.5) min(1 0.1) max(0 neg(-0.3))) | 0.3
          mul(pow(-2 -2) mod(7 4) floor(1.5))        | 0.75
          div(1 ceil(parameter name=p()))            | 1/3
          ite(and(lt(1 2) not(eq(1 2))) 0.25 div(1 0)) | 0.25
          switch(case(gt(1 2) 0.1) case(geq(2 2) 0.2) 0.3) | 0.2
          switch(case(or(df(1 1) leq(2 1)) 0.1) 0.3) | 0.3
          uniform-deviate(0.1 0.2)                   | 0.15
          lognormal-deviate(0.01 3 0.95)             | 0.01
          mul(normal-deviate(0.5 1) gamma-deviate(2 0.1) beta-deviate(1 3)) | 0.025
          histogram(0 bin(1 0.4) bin(4 0.2))         | 0.25
          exponential(0 T)                           | 0
          """)
  void rationalExpressionsAreExact(String expression, String value) throws IOException {
    assertThat(count(ofExpression(expression)).exact()).contains(Fraction.parse(value));
  }

  private static String ofExpression(String expression) {
    return xml("def name=top(e) basic name=e(" + expression + ") define-parameter name=p(2.5)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential(1e-4 T)                        | 5.835546339796199040652896e-1
          sub(1 exp(-1e-30))                         | 1.000000000000000000000000e-30
          exp(-50)                                   | 1.928749847963917783017343e-22
          GLM(0.1 0.01 0.03 20)                      | 1.826006553824167612854846e-1
          Weibull(100 1.5 10 60)                     | 2.978114986734404037618125e-1
          periodic-test(1e-3 100 30 260)             | 2.955446645149182306747165e-2
          periodic-test(1e-3 100 30 230)             | 9.516258196404042683575094e-2
          periodic-test(1e-3 0.02 100 30 460)        | 8.491636212985305358712032e-2
          periodic-test(0.01 0.01 100 30 460)        | 5.869822786716758179943046e-1
          lognormal-deviate(-5 1)                    | 1.110899653824230649614313e-2
          mul(log(1.5) log10(2) sqrt(2))             | 1.726148906829610928784424e-1
          div(add(sin(0.5) cos(2) tan(0.5)) pi())    | 1.940357198137393820052723e-1
          mul(asin(0.5) acos(0.5) atan(1))           | 4.306427316708308357705044e-1
          mul(sinh(0.5) cosh(-0.5) tanh(0.5))        | 2.715403174076218892389528e-1
          """)
  void otherExpressionsAreEnclosed(String expression, String digits) throws IOException {
    Count count = count(ofExpression(expression));
    assertThat(count.exact()).isEmpty();
    assertThat(count.bounds().contains(Fraction.parse(digits))).as(count.toString()).isTrue();
    assertThat(count.epsilon()).isLessThan(1e-11);
  }

  /** Two of three members fail, with Q = 0.1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta-factor  | factor(0.2)                                   | 0.08 | 0     | 0.02
          MGL          | factors(factor level=3(0.25) factor level=2(0.2)) | 0.08 | 0.0075 | 0.005
          MGL          | factor(0.2)                                   | 0.08 | 0.01  | 0
          alpha-factor | factors(factor(0.8) factor(0.15) factor(0.05)) | 0.064 | 0.012 | 0.012
          """)
  void commonCauses(String model, String factors, double one, double two, double three)
      throws IOException {
    String group = "define-CCF-group name=g model=" + model + "(members(x y z) distribution(0.1) ";
    double atMostOne = Math.pow(1 - one, 3) + 3 * one * Math.pow(1 - one, 2);
    assertThat(
            count(xml("def name=top(atleast min=2(x y z)) " + group + factors + ")"))
                .estimate()
                .doubleValue())
        .isCloseTo(1 - atMostOne * Math.pow(1 - two, 3) * (1 - three), withinPercentage(1e-10));
  }

  @Test
  void aPrivateNameHidesAPublicOneInsideItsContainer() throws IOException {
    String model =
        xml(
            "define-fault-tree name=F(def name=top(and(a C.inner F.C.b))"
                + " define-component name=C role=private("
                + " def name=inner(and(a c)) basic name=a(0.5) basic name=b(0.7)))"
                + ABC);
    assertThat(count(model).exact()).contains(Fraction.parse("0.0105"));
    FaultTree inner = read(model, OPTIONS.topEvent("inner")).faultTree().orElseThrow();
    assertThat(inner.topEvent()).isEqualTo("F.C.inner");
    assertThat(inner.events()).containsExactly("F.C.a", "c");
  }

  @Test
  void whatLeavesTheGateAloneGetsOneNote() throws IOException {
    String others =
        " define-event-tree name=E(initial-state()) define-initiating-event name=I()"
            + " basic name=unused() define-substitution name=S(hypothesis(and(b c)) target(b))";
    assertThat(read(xml("def name=top(a)" + ABC + others), OPTIONS).notes())
        .singleElement()
        .asString()
        .contains("event trees, initiating events, substitutions");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          def name=g(or(a x))                              | :2: the event 'x' is not defined
          def name=g(a) def name=a(b)                      | :4: 'a' is defined again, after line 3
          def name=t(g) def name=g(or(a k)) def name=k(g)  | :3: the gate 'g' is in a cycle: 'g' needs 'k' needs 'g'
          def name=t(a) def name=g(k) def name=k(g)        | :3: the gate 'g' is in a cycle
          def name=g(x) basic name=x()                     | :3: the basic event 'x' has no probability
          def name=g(x) basic name=x(1.5)                  | :3: the basic event 'x' has the value 1.5
          def name=g(x) basic name=x(0,5)                  | :3: '0,5' is not a number
          def name=g(x) basic name=x(div(1 0))             | :3: '<div>' divides by 0
          def name=g(x) basic name=x(log(-1))              | :3: '<log>' has no value
          def name=g(x) basic name=x(pow(10 1e9))          | :3: '<pow>' is too large
          def name=g(x) basic name=x(exponential(-1 T))    | :3: '<exponential>' has the negative
          def name=g(x) basic name=x(exponential(1))       | :3: '<exponential>' is not supported in an expression, with 1 argument
          def name=g(x) basic name=x(ite(eq(sqrt(4) 2) 0 1)) | :3: '<eq>' turns on two numbers
          def name=g(x) basic name=x(extern-function(1))   | :3: '<extern-function>' is not supported
          def name=g(x) basic name=x(a)                    | :3: '<event>' is not supported in an expression
          def name=g(pand(a b))                            | :2: '<pand>' is not supported in a gate
          def name=g(a b)                                  | :2: the gate 'g' has more than one formula
          def name=g(and())                                | :2: '<and>' has 0 arguments
          def name=g(atleast min=3(a b))                   | :2: a vote of '3' has 2 inputs
          def name=g(gate name=a())                        | :2: the basic event 'a' is used as a gate
          def name=g(a) def name=k(b)                      | 2 top events: g, k; choose one with --top-event
          def name=g(a) include file=more.xml()            | :3: the model includes 'more.xml'
          def name=g(a) define-gaet name=k(b)              | :3: '<define-gaet>' is not a part
          def name=g(a) define-substitution name=S(hypothesis(a) target(b)) | :3: the substitution 'S'
          def name=g(x) define-CCF-group name=G model=phi-factor(members(x y) distribution(0.1) factor(1)) | :3: the common-cause group 'G' has the model 'phi-factor'
          def name=g(x) define-CCF-group name=G model=MGL(members(x y) distribution(0.1) factor level=3(1)) | :3: this factor's level
          def name=g(a) define-CCF-group name=G model=MGL(members(a b) distribution(0.5) factor(1)) | the basic event 'a' has another probability
          define-fault-tree name=F(basic name=a role=private(1) define-component name=C(def name=g(a))) | 'a' may mean the basic event 'F.a' or
          """)
  void openPsaRefusals(String model, String message) {
    assertThatThrownBy(() -> read(xml(model + ABC), OPTIONS)).hasMessageContaining(message);
  }

  @Test
  void noEntityIsLoaded() {
    String model = "<!DOCTYPE opsa-mef [<!ENTITY e SYSTEM 'absent'>]>" + xml("def name=g(a)" + ABC);
    assertThatThrownBy(() -> read(model, OPTIONS)).hasMessageContaining("never loaded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          toplevel "t"; "t" and "a" "b";                         | 0.02
          /* x; */ t 2of3 a b c; TOPLEVEL t; // t or a;           | 0.098
          toplevel t; t vot2 a b "x/y z"; "x/y z" prob = 1/2 cov=1; | 0.15
          toplevel g; t pand g c; g OR a b;                      | 0.28
          "t" or "a" "b";                                        | 0.28
          toplevel t; t pand a b;                                | :1: 't' is a dynamic gate (pand)
          toplevel t; t and a b; d fdep c a;                     | :1: 'd' is a dynamic gate (fdep)
          toplevel t; t and a b; d pdep=0.5 c a;                 | :1: 'd' is a dynamic gate (pdep)
          toplevel t; t 2of4 a b c;                              | 't' is 2of4, but has 3 inputs
          toplevel t; t and a g g or b c;                        | runs into the next
          toplevel t; t nand a b;                                | 't' has the unknown type 'nand'
          toplevel t; t and a x; x dorm=1;                       | 'x' has no probability
          toplevel x; x lambda=1 repair=2;                       | 'x' has the attribute 'repair'
          toplevel x; x lambda=1 prob=0.5;                       | 'x' has both
          toplevel x; x lambda=1 lambda=2;                       | 'lambda' is no new attribute
          toplevel x;                                            | the event 'x' is not defined
          toplevel a; toplevel b;                                | one 'toplevel'
          toplevel a; /* b                                       | inside this comment
          """)
  void galileo(String gates, String outcome) throws IOException {
    String model = gates + "\na prob=0.1;\nb prob=0.2 dorm=0;\nc prob=0.3;\n";
    if (outcome.startsWith("0.")) {
      assertThat(count(model).exact()).contains(Fraction.parse(outcome));
    } else {
      assertThatThrownBy(() -> count(model)).hasMessageContaining(outcome);
    }
  }

  @Test
  void aChainOfAHundredThousandGatesOrParametersNeedsNoStack() throws IOException {
    StringBuilder model = new StringBuilder("<opsa-mef>");
    for (int i = 0; i < 100_000; i++) {
      model.append(
          "<define-gate name='g"
              + i
              + "'><not><event name='g"
              + (i + 1)
              + "'/></not></define-gate>");
      model.append(
          "<define-parameter name='p"
              + i
              + "'><parameter name='p"
              + (i + 1)
              + "'/></define-parameter>\n");
    }
    model.append("<define-basic-event name='g100000'><parameter name='p0'/></define-basic-event>");
    model.append(
        "<define-parameter name='p100000'><float value='0.1'/></define-parameter></opsa-mef>");
    assertThat(count(model.toString()).exact()).contains(Fraction.of(1, 10));
  }

  @Test
  void aModelMayTakeSeveralFiles(@TempDir Path folder) throws IOException {
    Path gates =
        Files.writeString(folder.resolve("g.xml"), xml("def name=g(a) include file=e.xml()"));
    Path events = Files.writeString(folder.resolve("e.xml"), xml(ABC));
    ReadOptions both = ReadOptions.defaults().with(events);
    assertThat(GraphFiles.readFaultTree(gates, both).events()).containsExactly("a");
    assertThatThrownBy(() -> GraphFiles.readFaultTree(gates, both.with(events)))
        .hasMessageContaining("e.xml:2: 'a' is defined again");
  }

  @Test
  void aProgramThatExpectsAGraphNeverGetsATree() throws IOException {
    assertThatThrownBy(() -> read("toplevel a;\na prob=1;", ReadOptions.defaults().anyProblem()))
        .hasMessageContaining("readFaultTree");
    assertThatThrownBy(() -> read("a b\n", OPTIONS.topEvent("a")))
        .hasMessageContaining("not as a fault tree");
    assertThat(read("toplevel a\na b\n", OPTIONS).graph().edgeCount()).isEqualTo(2);
  }

  @Test
  void aDamagedFileIsReadOrRefused() throws IOException {
    Random random = new Random(1);
    String[] models = {
      Files.readString(Path.of("..", "examples", "trees", "cooling.xml")),
      "toplevel \"t\"; /* c */\nt 2of3 a b g; g and a b; // d\na prob=0.1; b lambda=1e-5 dorm=0;\n"
    };
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      String model = models[trial % 2];
      int from = random.nextInt(model.length());
      int to = Math.min(model.length(), from + random.nextInt(trial % 3 == 0 ? 200 : 4));
      GraphFormat format = trial % 2 == 0 ? GraphFormat.OPSA : GraphFormat.GALILEO;
      try {
        read(model.substring(0, from) + model.substring(to), OPTIONS.format(format));
      } catch (GraphFileException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(150, 570);
  }
}
