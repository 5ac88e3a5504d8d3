package vendorscope.internal.tool.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.project.ChangeException;

/** An edit of the rules leaves every byte that it need not touch. */
class RuleEditsTest {
  private static StoredRule rule(String... except) {
    return StoredRule.of("a.io/a", List.of(), false, List.of(except), "slow");
  }

  private static RuleEdits edits(String text) {
    return new RuleEdits(new ProjectSettings(Path.of(ProjectSettings.NAME), text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void aNewRuleComesLastInTheStyleOfTheOthers(String ending) {
    String before = "format: 1\nrules: # ours\n-   deny: b.io/b # why\n    from: [ ./a ]\n";
    String after = "\n# next\nmine: [1,2]\n";
    StoredRule rule =
        StoredRule.of("a.io/a/...", List.of("./cmd"), true, List.of("./x", "."), "see: #1");
    assertEquals(
        (before
                + "-   deny: a.io/a/...\n"
                + "    from: [./cmd]\n"
                + "    direct: true\n"
                + "    except: [./x, .]\n"
                + "    reason: \"see: #1\"\n"
                + after)
            .replace("\n", ending),
        edits((before + after).replace("\n", ending)).with(rule).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "# a note\n",
        "format: 1",
        "format: 1\nrules:\n",
        "format: 1\nrules: [] # none\n",
        "format: 1\nrules: [{deny: b.io/b}]\n",
        "{format: 1, rules: []}\n"
      })
  void theSameRuleIsWrittenOnce(String text) {
    StoredRule rule =
        rule(IntStream.range(0, 20).mapToObj(i -> "./folder" + i).toArray(String[]::new));
    ProjectSettings once = edits(text).with(rule);
    assertEquals(
        List.of(rule),
        once.rules().all().stream()
            .filter(rule::sameAs)
            .map(each -> each.unsaved(each.except(), each.reason()))
            .toList());
    assertEquals(text.contains("#"), once.text().matches("(?s).*# (a note|none).*"));
    assertEquals(once.text(), edits(once.text()).with(rule).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "    except: [ './a' ] # old\n",
        "    except:\n      # old\n      - ./a # why\n",
        "    except:\n    - ./a\n"
      })
  void removingAnAddedExceptionRestoresTheText(String except) {
    String text = "format: 1\nrules:\n  - deny: a.io/a\n" + except + "    reason: slow # very\n";
    ProjectSettings more = edits(text).with(rule("./b"));
    assertEquals(
        except.isEmpty() ? List.of("./b") : List.of("./a", "./b"),
        StoredName.written(more.rules().all().get(0).except()));
    assertEquals(text, edits(more.text()).withoutException(rule(), "./b").text());
  }

  @Test
  void anExceptionOnALineOfItsOwnTakesOnlyItsOwnCommentAlong() {
    String text =
        "format: 1\n"
            + "rules:\n"
            + "  - deny: a.io/a\n"
            + "    except: [\n"
            + "      ./a, # one\n"
            + "      ./b, # two\n"
            + "    ]\n"
            + "  - deny: b.io/b\n"
            + "    except: [./a]\n";
    assertEquals(
        text.replace("      ./a, # one\n", ""), edits(text).withoutException(rule(), "./a").text());
  }

  @Test
  void aKnownRuleTakesTheNewReason() {
    String text = "format: 1\nrules:\n  - {deny: a.io/a, reason: old}\n";
    assertEquals(text.replace("old", "slow"), edits(text).with(rule()).text());
  }

  @Test
  void aListThatAnotherRuleSharesIsNotEdited() {
    RuleEdits edits =
        edits(
            "format: 1\n"
                + "rules:\n"
                + "  - deny: a.io/a\n"
                + "    except: &old [./a, ./b]\n"
                + "  - deny: b.io/b\n"
                + "    except: *old\n");
    assertThrows(ChangeException.class, () -> edits.withoutException(rule(), "./a"));
    assertThrows(ChangeException.class, () -> edits.with(rule("./c")));
  }
}
