package vendorscope.internal.tool.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Graphs have a line for each go.mod: {@code module: requirements}. A * marks one from before Go
 * 1.17.
 */
class BuildListTest {
  private record Written(Map<String, GoMod> mainModules, Map<ModuleVersion, GoMod> others)
      implements ModuleGraph {
    @Override
    public boolean workspace() {
      return mainModules.size() > 1;
    }

    @Override
    public Optional<GoMod> goModOf(ModuleVersion module) {
      return Optional.ofNullable(others.get(module));
    }
  }

  @Test
  void takesTheHighestVersionAskedForAndNotTheNewest() {
    BuildList list = select("main*: a1 b1", "a1*: c1", "b1*: c2", "c1:", "c2:", "c3:");
    assertEquals("a1 b1 c2", versions(list));
    assertTrue(list.complete());
  }

  @Test
  void aVersionThatLosesStillAsks() {
    assertEquals(
        "a2 b1 c2",
        versions(select("main*: a1 b1", "b1*: a2", "a1*: c2", "a2*: c1", "c1:", "c2:")));
  }

  @Test
  void aPrunedModuleHidesWhatItsRequirementsAskFor() {
    assertEquals("a1 b1", versions(select("main: a1", "a1: b1", "b1: c1", "c1:")));
  }

  @Test
  void anUnprunedModuleOpensEverythingBelowIt() {
    assertEquals("a1 b1 c1 d1", versions(select("main: a1", "a1*: b1", "b1: c1", "c1: d1", "d1:")));
  }

  @Test
  void aCycleEndsAndTheMainModuleIsNeverSelected() {
    assertEquals(
        "a2 b1", versions(select("main*: a1", "a1*: b1", "b1*: a2 main1", "a2*: b1", "main1:")));
  }

  @Test
  void inAWorkspaceOneMemberRaisesAnother() {
    assertEquals("a2 b2", versions(select("one: a1", "two: a2", "a1: b1", "a2: b2", "b1:", "b2:")));
  }

  @Test
  void anUnreadGoModMakesTheListIncomplete() {
    assertFalse(select("main: a1").complete());
  }

  @Test
  void namesWhoAsksForMore() {
    BuildList list = select("main: a1 b1 c1", "a1: c2", "b1: c1", "c1:", "c2:");
    assertEquals(Map.of("a", "v1.2.0"), list.askingForMore(module("c1")));
    assertEquals(3, list.requirementsOn("c").size());
  }

  private static BuildList select(String... lines) {
    Map<String, ModuleGraph.GoMod> mains = new TreeMap<>();
    Map<ModuleVersion, ModuleGraph.GoMod> others = new HashMap<>();
    for (String line : lines) {
      String[] words = line.split("\\*?: ?| ");
      ModuleGraph.GoMod goMod =
          new ModuleGraph.GoMod(
              Stream.of(words).skip(1).map(BuildListTest::module).toList(),
              line.contains("*") ? "1.16" : "1.17");
      if (words[0].matches(".*\\d")) {
        others.put(module(words[0]), goMod);
      } else {
        mains.put(words[0], goMod);
      }
    }
    return new BuildList(new Written(mains, others));
  }

  /** "a2" is module a at v1.2.0. */
  private static ModuleVersion module(String word) {
    int digit = word.length() - 1;
    return new ModuleVersion(word.substring(0, digit), "v1." + word.charAt(digit) + ".0");
  }

  private static String versions(BuildList list) {
    return list.selected().entrySet().stream()
        .map(each -> each.getKey() + each.getValue().split("\\.")[1])
        .collect(Collectors.joining(" "));
  }
}
