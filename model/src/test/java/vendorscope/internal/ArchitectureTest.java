package vendorscope.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows that docs/architecture.md draws. */
class ArchitectureTest {
  private static final String ROOT = "vendorscope.internal.";
  private static final JavaClasses MODEL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("vendorscope");

  @ParameterizedTest
  @CsvSource({
    "project, ''",
    "machine, project",
    "source, project machine",
    "format, project machine source",
    "load, project machine source format",
    "finding, project",
    "graph, project finding",
    "paint, project finding graph",
    "export, project format graph paint",
    "upstream, project machine format",
    "save, project machine",
    "solve, project machine source format load upstream",
    "syntax, project machine source",
    "build, project machine format load upstream save",
    "change, project machine source format load finding upstream solve save build",
    "check, project machine source syntax format load finding graph upstream solve save build"
        + " change",
    "version, project machine source syntax format load finding graph upstream save build change",
    "about, project machine source format load finding",
    "history, project machine format load finding upstream build",
    "tour, project machine source syntax format load finding graph check about",
    "report, project machine format finding graph paint export check about history tour",
    "sample, project machine format upstream"
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    Set<String> used =
        MODEL.stream()
            .filter(type -> type.getPackageName().startsWith(ROOT + name))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> dependency.getTargetClass().getPackageName())
            .filter(target -> target.startsWith(ROOT))
            .map(target -> target.substring(ROOT.length()).split("\\.")[0])
            .collect(Collectors.toCollection(TreeSet::new));
    used.remove(name);
    used.removeAll(List.of(allowed.split(" ")));
    assertEquals(Set.of(), used);
  }

  @Test
  void onlyUpstreamStartsProgramsOrUsesTheNetwork() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "upstream")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.lang\\.ProcessBuilder|java\\.net\\.(http\\..*|Socket|URL)|org\\.eclipse\\.jgit\\.transport\\..*")
        .check(MODEL);
  }

  @Test
  void theModelDoesNotPrint() {
    GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(MODEL);
  }
}
