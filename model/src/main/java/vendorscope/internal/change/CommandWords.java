package vendorscope.internal.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * Words advice as commands, for the command line, the API, exports and the report. Nothing else in
 * the model names a command. A word in capitals stands for what the user has to choose.
 */
public final class CommandWords {
  private static final String PROGRAM = "vendorscope";
  private static final String ALL_MODULES_OPTION = "--all-modules";

  private CommandWords() {}

  /** A failure's message, with its advice. */
  public static String describe(Throwable failure) {
    return describe(Failures.describe(failure), Advice.of(failure));
  }

  public static String describe(Note note) {
    return describe(note.text(), note.advice());
  }

  /** Text with its advice. Each command ends a line, so that it can be copied. */
  public static String describe(String text, List<Advice> advice) {
    return describe(text, advice, List.of());
  }

  /**
   * A note about the build that some options chose. Without them, {@code fix} would look at another
   * build and might find nothing, and an edit would reach other modules.
   */
  public static String describe(Note note, List<String> buildOptions) {
    return describe(note.text(), note.advice(), buildOptions);
  }

  private static String describe(String text, List<Advice> advice, List<String> buildOptions) {
    String gap = advice.size() > 1 || text.contains("\n") ? "\n" : " ";
    StringBuilder all = new StringBuilder(text);
    for (Advice each : advice) {
      List<String> words = new ArrayList<>(arguments(each));
      boolean fix = words.get(0).equals("fix");
      // A removal from every module is more than one module's finding calls for.
      boolean edit = each.step() instanceof Change.Edit && !(each.step() instanceof Change.Remove);
      words.addAll(
          buildOptions.stream()
              .filter(
                  option ->
                      !words.contains(option)
                          && (fix || (edit && option.equals(ALL_MODULES_OPTION))))
              .toList());
      all.append(all.isEmpty() ? "" : gap).append(each.lead()).append(": ").append(quoted(words));
    }
    return all.toString();
  }

  /** The lead, a colon and the command. */
  public static String sentence(Advice advice) {
    return advice.lead() + ": " + command(advice);
  }

  /** The command alone, quoted for a shell. */
  public static String command(Advice advice) {
    return quoted(arguments(advice));
  }

  private static String quoted(List<String> arguments) {
    StringJoiner line = new StringJoiner(" ").add(PROGRAM);
    for (String word : arguments) {
      line.add(Words.forShell(word));
    }
    return line.toString();
  }

  /** What follows the program's name. */
  public static List<String> arguments(Advice advice) {
    List<String> words = new ArrayList<>(wordsOf(advice.step()));
    for (Advice.Flag flag : new TreeSet<>(advice.flags())) {
      words.addAll(
          switch (flag) {
            case FORCE -> List.of("--force");
            case ALL_MODULES -> List.of(ALL_MODULES_OPTION);
            case DRY_RUN -> List.of("--dry-run");
            case SEPARATELY -> List.of();
          });
    }
    return words;
  }

  private static List<String> wordsOf(Advice.Step step) {
    if (step instanceof Action action) {
      return action.accept(new OfAction());
    }
    OfChange words = new OfChange();
    ((Change) step).visit(words);
    return words.all;
  }

  private static String at(String dependency, @Nullable String version) {
    return version == null || version.isEmpty() ? dependency : dependency + "@" + version;
  }

  private static final class OfAction implements Action.Visitor<List<String>> {
    @Override
    public List<String> showWhy(Action.ShowWhy action) {
      return List.of("why", action.dependency());
    }

    @Override
    public List<String> chooseVersion(Action.ChooseVersion action) {
      return List.of(action.pin() ? "pin" : "use", at(action.dependency(), "VERSION"));
    }

    @Override
    public List<String> chooseReplacement(Action.ChooseReplacement action) {
      return List.of("replace", action.dependency(), "FOLDER");
    }

    @Override
    public List<String> compareReplaced(Action.CompareReplaced action) {
      return List.of("diff", "--replaced", action.dependency());
    }

    @Override
    public List<String> setMirror(Action.SetMirror action) {
      return List.of("mirror", "set", action.original(), "ADDRESS");
    }

    @Override
    public List<String> fix(Action.Fix action) {
      return action.subject().isEmpty()
          ? List.of("fix", action.kind())
          : List.of("fix", action.kind(), action.subject());
    }

    @Override
    public List<String> together(Action.Together action) {
      List<String> all = new ArrayList<>();
      for (Advice.Step change : action.changes()) {
        List<String> words = wordsOf(change);
        if (!all.isEmpty() && !all.get(0).equals(words.get(0))) {
          throw new IllegalArgumentException("no one command makes " + action.changes());
        }
        all.addAll(words.subList(all.isEmpty() ? 0 : 1, words.size()));
      }
      return all;
    }

    @Override
    public List<String> onProject(Action.OnProject action) {
      return switch (action) {
        case CHECK_BUILD -> List.of("check", "--build");
        case DOWNLOAD_GO -> List.of("check", "--build", "--download-go");
        case FETCH_VULNERABILITIES -> List.of("vulns");
        case FETCH_VERSIONS -> List.of("outdated");
        case ADD_EXTERNAL -> List.of("add", "+external");
        case REMOVE_UNUSED -> List.of("remove", "+unused");
        case OPEN_ALL_MODULES -> List.of(ALL_MODULES_OPTION);
      };
    }
  }

  private static final class OfChange implements EveryKindVisitor {
    private final List<String> all = new ArrayList<>();

    /** Leaves out the empty ones. */
    private void say(String... words) {
      Stream.of(words).filter(word -> !word.isEmpty()).forEach(all::add);
    }

    private void option(String name, @Nullable Object value) {
      if (value != null) {
        all.add(name);
        all.add(value.toString());
      }
    }

    private void limits(Terms terms) {
      say(
          terms.patch() ? "--patch" : "",
          terms.direct() ? "--direct" : "",
          terms.keepGo() ? "--keep-go" : "");
      option("--min-age", terms.minAge().isZero() ? null : terms.minAgeText());
    }

    @Override
    public void accept(Accept accept) {
      say("accept", accept.kind(), accept.subject());
      say(accept.reason().isEmpty() ? "--undo" : "--reason", accept.reason());
      option("--until", accept.until());
    }

    @Override
    public void forbid(Forbid forbid) {
      StoredRule rule = forbid.rule();
      say("forbid", rule.deny().written(), rule.direct() ? "--direct" : "");
      rule.from().forEach(name -> option("--from", name.written()));
      rule.except().forEach(name -> option("--except", name.written()));
      option("--reason", rule.reason());
    }

    @Override
    public void dropException(DropException drop) {
      say("fix", DropException.FINDING, drop.subject());
    }

    @Override
    public void storeTerms(Change.StoreTerms store) {
      say("update", "--store");
      limits(store.terms());
    }

    @Override
    public void init(Change.Init init) {
      say("init", init.ranges() ? "" : "--no-ranges");
      option("--tool", init.tool() == Tool.GLIDE ? null : init.tool());
    }

    @Override
    public void migrate(Change.Migrate migrate) {
      say("migrate", "--to", migrate.tool().toString());
    }

    @Override
    public void undo(Change.Undo undo) {
      say("undo");
    }

    @Override
    public void pin(Change.Pin pin) {
      say("pin", at(pin.dependency(), pin.version()));
      if (pin.form() != null) {
        say(pin.form() == PinForm.COMMENT ? "--no-replace" : "--replace");
      }
      option("--reason", pin.reason());
    }

    @Override
    public void unpin(Change.Unpin unpin) {
      say(
          "unpin",
          at(unpin.dependency(), unpin.askedVersion().orElse(null)),
          unpin.then() instanceof Change.Update ? "--update" : "");
    }

    @Override
    public void repin(Change.Repin repin) {
      say("repin", repin.dependency());
    }

    @Override
    public void use(Change.Use use) {
      say("use", at(use.dependency(), use.version()));
    }

    @Override
    public void raise(Change.Raise raise) {
      say("use", at(raise.dependency(), raise.version()));
    }

    @Override
    public void add(Change.Add add) {
      say("add", at(add.dependency(), add.version()));
      option("--source", add.source().isEmpty() ? null : add.source());
    }

    @Override
    public void adopt(Change.Adopt adopt) {
      say("add", adopt.dependency(), "--from-gopath");
    }

    @Override
    public void remove(Change.Remove remove) {
      say("remove", remove.packages().isEmpty() ? remove.dependency() : "");
      all.addAll(new TreeSet<>(remove.packages()));
    }

    @Override
    public void update(Change.Update update) {
      say("update", update.dependency());
      Terms terms = update.terms();
      if (terms != null) {
        limits(terms);
      }
    }

    @Override
    public void switchTo(Change.Switch change) {
      say("switch", change.dependency(), at(change.path(), change.version()));
    }

    @Override
    public void replace(Replace replace) {
      say(
          "replace",
          replace.dependency(),
          replace.to() == null ? "--drop" : replace.target(),
          replace.copy() ? "--copy" : "");
    }

    @Override
    public void relock(Change.Relock relock) {
      say("update", "--minimal");
    }

    @Override
    public void restore(Change.Restore restore) {
      say("install", restore.dependency());
    }

    @Override
    public void flatten(Change.Flatten flatten) {
      say("flatten", flatten.dependency());
      option(
          "--keep",
          flatten.keep() == KeepRule.USUAL ? null : flatten.keep().name().toLowerCase(Locale.ROOT));
      option("--copy", flatten.copy());
    }

    /** It is made by fixing the finding that offers it. */
    @Override
    public void mend(Change.Mend mend) {
      say("fix", mend.remedy().finding(), mend.path().isEmpty() ? mend.dependency() : mend.path());
      option(
          "--keep",
          mend.remedy() == Remedy.MERGE_OURS
              ? "ours"
              : mend.remedy() == Remedy.MERGE_THEIRS ? "theirs" : null);
      if (mend.remedy() == Remedy.MOVE_PIN) {
        say("--move-pins");
      }
    }

    @Override
    public void install(Change.Install install) {
      say("install", install.stripVendor() ? "--strip-vendor" : "");
    }
  }
}
