package org.subseq.io;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** Holds the layout that the package's comment describes. */
class LayoutTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Table.class.getProtectionDomain().getCodeSource().getLocation());
  private static final String PARTS = "org.subseq.io.(*)..";
  private static final String[] SHARED = {"org.subseq.io.text", "org.subseq.io.annotation"};

  @Test
  void theRestOfSubseqUsesOnlyTheTopPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.subseq.io..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(PARTS)
        .check(PRODUCT);
  }

  @Test
  void familiesMeetOnlyInTheSharedPackages() {
    slices()
        .matching(PARTS)
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAnyPackage(SHARED))
        .check(PRODUCT);
    slices().matching(PARTS).should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noParserOpensAFile() {
    noClasses()
        .that()
        .resideInAPackage(PARTS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file..")
        .check(PRODUCT);
  }
}
