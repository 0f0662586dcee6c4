package org.edgecover.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.edgecover");

  private static final List<String> EXPORTED =
      List.of(
          "org.edgecover",
          "org.edgecover.number",
          "org.edgecover.io",
          "org.edgecover.jgrapht",
          "org.edgecover.spark");

  /** Each row is a package, and all that it may use besides itself, the JDK and JSpecify. */
  private static final String LAYERS =
      """
      ~.number           |
      ~.internal.run     | ~.number
      ~.internal.model   | ~.number
      ~.internal.bounds  | ~.number
      ~.internal.schedule | ~.number ~.internal.run
      ~.internal.reduce  | ~.number ~.internal.model ~.internal.bounds ~.internal.run
      ~.internal.paper   | ~.number ~.internal.model ~.internal.bounds ~.internal.run
      ~.internal.decay.pass   | ~.internal.bounds ~.internal.run
      ~.internal.decay.graph  | ~.number ~.internal.model ~.internal.bounds ~.internal.run ~.internal.decay.pass
      ~.internal.decay.clause | ~.number ~.internal.model ~.internal.bounds ~.internal.run ~.internal.decay.pass
      ~.internal.decay.refine | ~.number ~.internal.bounds ~.internal.run ~.internal.schedule ~.internal.decay.pass
      ~.internal.decay.query  | ~.internal.bounds ~.internal.run ~.internal.schedule ~.internal.decay.pass ~.internal.decay.refine
      ~.internal.decay        | ~.internal.model ~.internal.decay..
      ~.internal.exact.arithmetic | ~.number ~.internal.model ~.internal.run
      ~.internal.exact.network    | ~.internal.model
      ~.internal.exact.plan       | ~.internal.model ~.internal.run ~.internal.exact.network
      ~.internal.exact.table      | ~.internal.model ~.internal.run ~.internal.exact.arithmetic ~.internal.exact.network ~.internal.exact.plan
      ~.internal.exact.residue    | ~.number ~.internal.model ~.internal.run ~.internal.exact.arithmetic ~.internal.exact.network ~.internal.exact.plan ~.internal.exact.table
      ~.internal.exact.dense      | ~.number ~.internal.model ~.internal.run ~.internal.exact.arithmetic ~.internal.exact.plan
      ~.internal.exact.diagram    | ~.internal.model ~.internal.run ~.internal.exact.arithmetic
      ~.internal.exact            | ~.number ~.internal.model ~.internal.run ~.internal.reduce ~.internal.exact..
      ~.internal.elimination | ~.number ~.internal.model ~.internal.bounds ~.internal.run ~.internal.exact..
      ~.internal.thinning | ~.number ~.internal.model ~.internal.bounds ~.internal.run ~.internal.schedule
      ~.internal.engine  | ~.number ~.internal..
      ~.internal.circuit.model   |
      ~.internal.circuit.compile | ~.internal.run ~.internal.circuit.model ~.internal.exact.diagram
      ~.internal.circuit.engine  | ~.number ~.internal.bounds ~.internal.run ~.internal.schedule ~.internal.circuit.. ~.internal.exact.arithmetic ~.internal.exact.diagram
      ~.internal.solve   | ~.number ~.internal..
      ~                  | ~.number ~.internal..
      ~.io.internal.context   | ~ ~.number
      ~.io.internal.bytes     | ~.io.internal.context org.apache.commons.. org.tukaani..
      ~.io.internal.text      | ~.io.internal.context ~.io.internal.bytes
      ~.io.internal.assemble  | ~ ~.number ~.io.internal.context ~.io.internal.text
      ~.io.internal.detect    | ~.io.internal.context ~.io.internal.text ~.io.internal.assemble
      ~.io.internal.layout    | ~ ~.io.internal.context ~.io.internal.text ~.io.internal.assemble
      ~.io.internal.table     | ~ ~.number ~.io.internal.context ~.io.internal.text ~.io.internal.assemble ~.io.internal.detect ~.io.internal.layout
      ~.io.internal.numbered  | ~ ~.number ~.io.internal.context ~.io.internal.text ~.io.internal.assemble ~.io.internal.detect
      ~.io.internal.document  | ~ ~.number ~.io.internal.context ~.io.internal.text ~.io.internal.assemble ~.io.internal.detect com.fasterxml.jackson.core..
      ~.io.internal.formula   | ~ ~.number ~.io.internal.context ~.io.internal.text ~.io.internal.assemble ~.io.internal.detect
      ~.io.internal.family    | ~ ~.number ~.io.internal.context ~.io.internal.text ~.io.internal.assemble ~.io.internal.detect
      ~.io.internal.expression | ~.number ~.io.internal.context
      ~.io.internal.tree      | ~ ~.number ~.io.internal.context ~.io.internal.text ~.io.internal.assemble ~.io.internal.detect ~.io.internal.document ~.io.internal.expression
      ~.io.internal.write     | ~ ~.number ~.io.internal.context ~.io.internal.text ~.io.internal.assemble ~.io.internal.formula
      ~.io                    | ~ ~.number ~.io.internal..
      ~.cli.generate     | ~ ~.number ~.cli.syntax
      ~.cli.terminal     | ~
      ~.cli.syntax       | ~.number picocli..
      ~.cli.print..      | ~ ~.number ~.cli.terminal
      ~.cli.batch        | ~ ~.number ~.io ~.cli.terminal ~.cli.syntax ~.cli.print
      ~.cli.command      | ~ ~.number ~.io ~.cli.. picocli..
      ~.cli              | ~ ~.cli.. picocli..
      ~.jgrapht          | ~ ~.number org.jgrapht..
      ~.spark            | ~ ~.cli ~.cli.terminal ~.internal.decay.pass ~.internal.run org.apache.spark.. org.apache.hadoop.. scala..
      """;

  private static String[] packages(String names) {
    return names.replace("~", "org.edgecover").strip().split(" +");
  }

  private static Stream<JavaClass> exportedClasses() {
    return PRODUCT.stream()
        .filter(type -> EXPORTED.contains(type.getPackageName()))
        .filter(ArchitectureTest::isPublic)
        .filter(type -> type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true));
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC);
  }

  private static Stream<JavaMember> exportedMembers() {
    return exportedClasses()
        .flatMap(type -> type.getMembers().stream())
        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = LAYERS)
  void aPackageUsesOnlyWhatIsBelowIt(String layer, String below) {
    String allowed = layer + " java.. javax.. org.jspecify.. " + (below == null ? "" : below);
    classes()
        .that()
        .resideInAnyPackage(packages(layer))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages(allowed))
        .check(PRODUCT);
  }

  @Test
  void everyPackageHasARow() {
    String[] layers = LAYERS.lines().map(row -> packages(row)[0]).toArray(String[]::new);
    classes().should().resideInAnyPackage(layers).check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    assertThat(exportedMembers())
        .isNotEmpty()
        .allSatisfy(
            member ->
                assertThat(member.getAllInvolvedRawTypes())
                    .as(member.getFullName())
                    .noneMatch(resideInAPackage("org.edgecover..internal..")));
  }

  @Test
  void publicClassesCanGrowWithoutBreakingCallers() {
    assertThat(exportedClasses().filter(type -> !type.isInterface()))
        .isNotEmpty()
        .allMatch(type -> type.getModifiers().contains(JavaModifier.FINAL), "is final")
        .noneMatch(JavaClass::isRecord);
    assertThat(exportedMembers().map(JavaMember::getName)).doesNotContain("<init>");
  }

  @Test
  void onlyTheCommandsPrintOrExit() {
    for (String stream : List.of("out", "err")) {
      noClasses()
          .that()
          .resideOutsideOfPackage("org.edgecover.cli..")
          .should()
          .accessField(System.class, stream)
          .check(PRODUCT);
    }
    noClasses()
        .that()
        .resideOutsideOfPackages("org.edgecover.cli..", "org.edgecover.spark")
        .should()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }
}
