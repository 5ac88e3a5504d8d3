package vendorscope.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import java.util.Set;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.Settings;
import vendorscope.internal.load.ProjectFinder;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.save.Saver;
import vendorscope.testing.Layers;

/** Holds the window and the command line to what docs/dev/architecture.md says. */
class AppArchitectureTest {
  private static final String ROOT = "vendorscope.app";
  private static final JavaClasses APP = Layers.classesIn(ROOT);

  @Test
  void everyPackageUsesOnlyEarlierLayers() {
    assertEquals(
        Set.of(),
        Layers.faults(
            APP,
            ROOT,
            """
            common
            cli jobs
            controls project
            commit manage preview search source
            navigation
            graph
            map vulnerabilities
            size versions
            findings
            changes table tour
            inspector
            window
            .
            """));
  }

  @Test
  void theCommandLineNeedsNoJavaFx() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".cli", ROOT + ".common")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(APP);
  }

  @Test
  void projectsAreOpenedAndSavedThroughTheApi() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProjectFinder.class, ProjectLoader.class, Saver.class)
        .check(APP);
  }

  @Test
  void onlyViewModelsStartJobs() {
    noClasses()
        .that()
        .haveNameNotMatching(".*Model(\\$.*)?")
        .and()
        .resideOutsideOfPackage(ROOT + ".jobs")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "a job is made or started",
                (JavaMethodCall call) ->
                    Set.of(
                            "Jobs.slot",
                            "Jobs.waitingSlot",
                            "Jobs.loadable",
                            "JobSlot.start",
                            "Loadable.load")
                        .contains(call.getTargetOwner().getSimpleName() + "." + call.getName())))
        .check(APP);
  }

  @Test
  void viewModelsHoldNoControls() {
    noClasses()
        .that()
        .haveSimpleNameEndingWith("Model")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx.scene..")
        .check(APP);
  }

  @Test
  void theSettingsAreReadOnce() {
    assertEquals(1, APP.get(Settings.class).getConstructorCallsToSelf().size());
  }
}
