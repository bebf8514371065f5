package org.subseq;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.codeUnits;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import java.io.Serializable;
import org.junit.jupiter.api.Test;
import org.subseq.solver.Budget;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
          .importUrl(Budget.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void importsPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .withOptionalLayers(true)
        .layer("cli")
        .definedBy("org.subseq.cli..")
        .layer("knime")
        .definedBy("org.subseq.knime..")
        .layer("operation")
        .definedBy("org.subseq.operation..")
        .layer("io")
        .definedBy("org.subseq.io..")
        .layer("picture")
        .definedBy("org.subseq.picture..")
        .layer("solver")
        .definedBy("org.subseq.solver..")
        .layer("sequence")
        .definedBy("org.subseq.sequence..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("knime")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("operation")
        .mayOnlyBeAccessedByLayers("cli", "knime")
        .whereLayer("io")
        .mayOnlyAccessLayers("solver", "sequence")
        .whereLayer("picture")
        .mayOnlyAccessLayers("solver", "sequence")
        .whereLayer("solver")
        .mayNotAccessAnyLayer()
        .whereLayer("sequence")
        .mayNotAccessAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void onlyTheNodesImportKnime() {
    noClasses()
        .that()
        .resideInAPackage("org.subseq..")
        .and()
        .resideOutsideOfPackage("org.subseq.knime..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.knime..", "org.eclipse..")
        .check(PRODUCT);
  }

  @Test
  void noNumberFieldIsClamped() {
    noFields()
        .should()
        .beAnnotatedWith("org.knime.node.parameters.widget.number.NumberInputWidget")
        .because("its limits change a value in silence; see Number fields in docs/adding-a-node.md")
        .check(PRODUCT);
  }

  @Test
  void solversDoNoInputOrOutput() {
    classes()
        .that()
        .resideInAPackage("org.subseq.solver..")
        .should()
        .onlyDependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    "org.subseq.solver..",
                    "java.lang..",
                    "java.math",
                    "java.nio",
                    "java.time",
                    "java.util..",
                    "org.jspecify..",
                    "")
                .or(JavaClass.Predicates.equivalentTo(Serializable.class)))
        .check(PRODUCT);
  }

  @Test
  void solversKeepNoStaticState() {
    fields()
        .that()
        .areStatic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAPackage("org.subseq.solver..")
        .should()
        .beFinal()
        .check(PRODUCT);
  }

  @Test
  void theApiNamesNoInternalType() {
    DescribedPredicate<JavaCodeUnit> clean =
        DescribedPredicate.describe(
            "free of internal types",
            unit ->
                unit.getAllInvolvedRawTypes().stream()
                    .map(JavaClass::getPackageName)
                    .noneMatch(name -> name.contains(".internal")));
    codeUnits()
        .that()
        .arePublic()
        .and()
        .areDeclaredInClassesThat()
        .arePublic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAPackage("org.subseq.solver..")
        .and()
        .areDeclaredInClassesThat()
        .resideOutsideOfPackage("..internal..")
        .should(ArchConditions.be(clean))
        .check(PRODUCT);
  }
}
