package org.subseq.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaEnumConstant;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where a solver's classes live, and what they may be called. */
class SolverLayoutTest {
  private static final String SOLVER = "org.subseq.solver";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Budget.class.getProtectionDomain().getCodeSource().getLocation());

  /** Nested types that are always written with their owner's name, and mean the same in each. */
  private static final Set<String> QUALIFIED = Set.of("Method", "Builder", "Scope");

  static Stream<String> problems() {
    return PRODUCT.getPackage(SOLVER).getSubpackages().stream()
        .map(problem -> problem.getName())
        .filter(name -> !name.endsWith(".internal"))
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void nothingReachesIntoAnotherProblemsInternals(String problem) {
    noClasses()
        .that()
        .resideOutsideOfPackage(problem + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(problem + ".internal..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aProblemsPackageHoldsOnlyItsApi(String problem) {
    classes()
        .that()
        .resideInAPackage(problem)
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(PRODUCT);
    assertThat(PRODUCT.getPackage(problem).getSubpackages())
        .allMatch(inner -> inner.getRelativeName().equals("internal"));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void eachRoomIsNamedAfterAMethod(String problem) {
    if (methods(problem).findAny().isEmpty()) {
      return; // With no choice of method, the rooms are the steps of the only one.
    }
    assertThat(PRODUCT.getPackage(problem + ".internal").getSubpackages())
        .map(room -> room.getRelativeName())
        .isNotEmpty()
        .isSubsetOf(methods(problem).map(method -> method.replace("-", "")).toList());
  }

  @ParameterizedTest
  @MethodSource("problems")
  void whatRoomsShareDependsOnNoRoom(String problem) {
    noClasses()
        .that()
        .resideInAPackage(problem + ".internal")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(problem + ".internal.*..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void roomsDependOnEachOtherOneWay(String problem) {
    slices().matching(problem + ".internal.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void theTourMapsEveryMethodAndNamesOnlyClassesThatExist(String problem) throws IOException {
    String tour =
        Files.readString(Path.of("src/main/java", problem.replace('.', '/'), "package-info.java"));
    assertThat(methods(problem)).allMatch(method -> tour.contains("<dt>{@code " + method + "}"));
    assertThat(
            Pattern.compile("\\{@code[\\s*]+([A-Z]\\w+)}")
                .matcher(tour)
                .results()
                .map(name -> name.group(1)))
        .isSubsetOf(
            PRODUCT.getPackage(problem).getClassesInPackageTree().stream()
                .map(JavaClass::getSimpleName)
                .toList());
  }

  @Test
  void noTwoClassesOfTheSolversShareAName() {
    assertThat(
            namesakes(
                PRODUCT.getPackage(SOLVER).getClassesInPackageTree().stream()
                    .filter(type -> !QUALIFIED.contains(type.getSimpleName()))))
        .isEmpty();
  }

  @Test
  void noSolverClassHasTheNameOfAnotherLayersClass() {
    assertThat(
            namesakes(
                PRODUCT.stream()
                    .filter(type -> type.getPackageName().startsWith("org.subseq."))
                    .filter(
                        type -> type.isTopLevelClass() || type.getPackageName().startsWith(SOLVER))
                    .filter(type -> !QUALIFIED.contains(type.getSimpleName()))))
        .noneMatch(names -> names.stream().anyMatch(name -> name.startsWith(SOLVER)));
  }

  private static Stream<List<String>> namesakes(Stream<JavaClass> types) {
    return types
        .filter(
            type ->
                !type.isAnonymousClass()
                    && !type.isArray()
                    && !type.getSimpleName().equals("package-info"))
        .collect(groupingBy(JavaClass::getSimpleName))
        .values()
        .stream()
        .filter(same -> same.size() > 1)
        .map(same -> same.stream().map(JavaClass::getName).toList());
  }

  /** Returns the names by which users choose a problem's methods. */
  private static Stream<String> methods(String problem) {
    return PRODUCT.getPackage(problem).getClasses().stream()
        .filter(type -> type.getSimpleName().equals("Method"))
        .flatMap(type -> type.getEnumConstants().stream())
        .map(JavaEnumConstant::name)
        .map(name -> name.toLowerCase(Locale.ROOT).replace('_', '-'));
  }
}
