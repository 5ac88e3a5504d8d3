package vendorscope.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import vendorscope.testing.Layers;

/** Holds the model to what docs/dev/architecture.md says. */
class ArchitectureTest {
  private static final String ROOT = "vendorscope.internal.";
  private static final JavaClasses MODEL = Layers.classesIn("vendorscope.internal");
  private static final JavaClasses API = Layers.classesIn("vendorscope.api");
  private static final String LAYERS =
      """
      project
      machine text
      text.json text.toml text.yaml source tool
      save source.names
      source.syntax tool.modules tool.settings
      graph
      tool.legacy library
      tool.dep tool.gb tool.glide tool.godep tool.gom tool.govendor
      tool.gpm
      load upstream
      change change.build sample vulnerability
      change.solve finding history
      change.vendor change.terms finding.startup
      change.legacy change.migrate change.modules
      change.plan
      finding.rules published size
      proposal
      repair
      version
      comparison
      fact
      view.layout
      view.paint
      view.map
      view.code view.size
      view.tour
      view.export
      view.report
      document
      open
      """;

  @Test
  void everyPackageUsesOnlyEarlierLayers() {
    assertEquals(Set.of(), Layers.faults(MODEL, "vendorscope.internal", LAYERS));
  }

  @Test
  void anUnknownPackageAndAnUpwardUseAreFaults() {
    assertTrue(
        Layers.faults(MODEL, "vendorscope.internal", LAYERS.replace("tool.gpm\n", ""))
            .contains(ROOT + "tool.gpm is in no layer"));
    assertTrue(
        Layers.faults(
                MODEL, "vendorscope.internal", "tool.gpm\n" + LAYERS.replace("tool.gpm\n", ""))
            .contains(ROOT + "tool.gpm.GpmAdapter uses " + ROOT + "project"));
  }

  @Test
  void theModelHasNoPackageOutsideTheApiAndInternal() {
    ArchRuleDefinition.classes()
        .should()
        .resideInAnyPackage("vendorscope.api", "vendorscope.internal..")
        .check(Layers.classesIn("vendorscope"));
  }

  @Test
  void readingAndDrawingNeverReachUpstream() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(ROOT + "load", ROOT + "save", ROOT + "view..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + "upstream")
        .check(MODEL);
  }

  @Test
  void theApiOffersNoInternalType() {
    assertEquals(
        List.of(),
        API.stream()
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getName)
            .filter(name -> !name.matches("[a-z]+|java\\..*|vendorscope\\.api\\..*"))
            .toList());
  }

  @Test
  void onlyUpstreamStartsProgramsOrUsesTheNetwork() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "upstream")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.lang\\.ProcessBuilder|java\\.net\\.(http\\..*|Socket|URL)|org\\.(eclipse\\.jgit\\.transport|apache\\.hc)\\..*")
        .check(MODEL);
  }

  @Test
  void theModelDoesNotPrint() {
    GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(MODEL);
  }
}
