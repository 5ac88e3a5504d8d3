package vendorscope.internal.change;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * Format 1 of the file of pending changes. Change number N has its kind under the key "N", and each
 * part that it has under a key such as "N.dependency". These words are stored data, and so are the
 * names of the constants of {@link KeepRule}, {@link PinForm} and {@link Remedy}.
 */
final class StoredChanges {
  private StoredChanges() {}

  static String text(List<Change> changes) throws IOException {
    Properties stored = new Properties();
    stored.put("format", "1");
    for (int i = 0; i < changes.size(); i++) {
      changes.get(i).visit(new Writer(stored, String.valueOf(i)));
    }
    StringWriter text = new StringWriter();
    stored.store(text, null);
    return text.toString();
  }

  static List<Change> parse(String text) throws IOException {
    Properties stored = new Properties();
    List<Change> changes = new ArrayList<>();
    try {
      stored.load(new StringReader(text));
      for (int i = 0; stored.containsKey(String.valueOf(i)); i++) {
        changes.add(new Reader(stored, String.valueOf(i)).change());
      }
    } catch (IllegalArgumentException | DateTimeException | InputException | ChangeException e) {
      throw new IOException("it is damaged", e);
    }
    return changes;
  }

  private record Reader(Properties stored, String number) {
    Change change() throws IOException {
      return switch (stored.getProperty(number)) {
        case "Pin" ->
            new Change.Pin(
                dependency(),
                optional("version"),
                optional("reason"),
                optional("form", PinForm::valueOf));
        case "Unpin" -> new Change.Unpin(dependency(), then());
        case "Repin" -> new Change.Repin(dependency());
        case "Use" -> new Change.Use(dependency(), part("version"));
        case "Raise" -> new Change.Raise(dependency(), part("version"));
        case "Add" -> new Change.Add(dependency(), part("version"), part("source"));
        case "Adopt" -> new Change.Adopt(dependency());
        case "Remove" -> new Change.Remove(dependency(), Set.copyOf(words("packages")));
        case "Update" -> new Change.Update(dependency(), optional("terms", Terms::parse));
        case "Switch" -> new Change.Switch(dependency(), part("path"), part("version"));
        case "Replace" ->
            new Replace(
                dependency(),
                optional("path", path -> new ModuleVersion(path, part("version"))),
                Boolean.parseBoolean(part("copy")));
        case "Relock" -> new Change.Relock();
        case "Restore" -> new Change.Restore(dependency());
        case "Flatten" ->
            new Change.Flatten(
                dependency(), KeepRule.valueOf(part("keep")), optional("copy", Path::of));
        case "Mend" -> new Change.Mend(Remedy.valueOf(part("remedy")), dependency(), part("path"));
        case "Install" -> new Change.Install(Boolean.parseBoolean(part("stripVendor")));
        case "Accept" ->
            new Accept(
                part("kind"), part("subject"), part("reason"), optional("until", LocalDate::parse));
        case "Forbid" -> new Forbid(rule());
        case "DropException" -> new DropException(part("folder"), rule(), part("pattern"));
        case "StoreTerms" -> new Change.StoreTerms(Terms.parse(part("terms")));
        case "Init" -> new Change.Init(tool(), Boolean.parseBoolean(part("ranges")));
        case "Migrate" -> new Change.Migrate(tool());
        case "Undo" -> new Change.Undo();
        default ->
            throw new IOException("it has a change that this version of Vendorscope does not know");
      };
    }

    private Change.@Nullable Edit then() throws IOException {
      if (optional("then") == null) {
        return null;
      }
      if (new Reader(stored, number + ".then").change() instanceof Change.Edit edit) {
        return edit;
      }
      throw new IllegalArgumentException(number + ".then is no edit");
    }

    private StoredRule rule() {
      return StoredRule.of(
          part("deny"),
          words("from"),
          Boolean.parseBoolean(part("direct")),
          words("except"),
          part("reason"));
    }

    private String dependency() {
      return part("dependency");
    }

    private Tool tool() {
      return Tool.named(part("tool")).orElseThrow(IllegalArgumentException::new);
    }

    private List<String> words(String key) {
      return part(key).isEmpty() ? List.of() : List.of(part(key).split(" "));
    }

    private String part(String key) {
      String value = optional(key);
      if (value == null) {
        throw new IllegalArgumentException(number + "." + key + " is missing");
      }
      return value;
    }

    private @Nullable String optional(String key) {
      return stored.getProperty(number + "." + key);
    }

    private <T> @Nullable T optional(String key, Function<String, T> parse) {
      String value = optional(key);
      return value == null ? null : parse.apply(value);
    }
  }

  private record Writer(Properties stored, String number) implements EveryKindVisitor {
    private Writer kind(String word) {
      stored.put(number, word);
      return this;
    }

    private Writer part(String key, @Nullable Object value) {
      if (value != null) {
        stored.put(number + "." + key, Words.withoutCredentials(value.toString()));
      }
      return this;
    }

    @Override
    public void accept(Accept change) {
      kind("Accept")
          .part("kind", change.kind())
          .part("subject", change.subject())
          .part("reason", change.reason())
          .part("until", change.until());
    }

    @Override
    public void forbid(Forbid change) {
      kind("Forbid").rule(change.rule());
    }

    @Override
    public void dropException(DropException change) {
      kind("DropException")
          .part("folder", change.folder())
          .part("pattern", change.pattern())
          .rule(change.rule());
    }

    private void rule(StoredRule rule) {
      part("deny", rule.deny().written())
          .part("from", String.join(" ", StoredName.written(rule.from())))
          .part("direct", rule.direct())
          .part("except", String.join(" ", StoredName.written(rule.except())))
          .part("reason", rule.reason());
    }

    @Override
    public void storeTerms(Change.StoreTerms change) {
      kind("StoreTerms").part("terms", change.terms());
    }

    @Override
    public void init(Change.Init change) {
      kind("Init").part("tool", change.tool()).part("ranges", change.ranges());
    }

    @Override
    public void migrate(Change.Migrate change) {
      kind("Migrate").part("tool", change.tool());
    }

    @Override
    public void undo(Change.Undo change) {
      kind("Undo");
    }

    @Override
    public void pin(Change.Pin change) {
      kind("Pin")
          .part("dependency", change.dependency())
          .part("version", change.version())
          .part("reason", change.reason())
          .part("form", change.form());
    }

    @Override
    public void unpin(Change.Unpin change) {
      kind("Unpin").part("dependency", change.dependency());
      if (change.then() != null) {
        change.then().visit(new Writer(stored, number + ".then"));
      }
    }

    @Override
    public void repin(Change.Repin change) {
      kind("Repin").part("dependency", change.dependency());
    }

    @Override
    public void use(Change.Use change) {
      kind("Use").part("dependency", change.dependency()).part("version", change.version());
    }

    @Override
    public void raise(Change.Raise change) {
      kind("Raise").part("dependency", change.dependency()).part("version", change.version());
    }

    @Override
    public void add(Change.Add change) {
      kind("Add")
          .part("dependency", change.dependency())
          .part("version", change.version())
          .part("source", change.source());
    }

    @Override
    public void adopt(Change.Adopt change) {
      kind("Adopt").part("dependency", change.dependency());
    }

    @Override
    public void remove(Change.Remove change) {
      kind("Remove")
          .part("dependency", change.dependency())
          .part("packages", String.join(" ", change.packages()));
    }

    @Override
    public void update(Change.Update change) {
      kind("Update").part("dependency", change.dependency()).part("terms", change.terms());
    }

    @Override
    public void switchTo(Change.Switch change) {
      kind("Switch")
          .part("dependency", change.dependency())
          .part("path", change.path())
          .part("version", change.version());
    }

    @Override
    public void replace(Replace replace) {
      ModuleVersion to = replace.to();
      kind("Replace").part("dependency", replace.dependency()).part("copy", replace.copy());
      if (to != null) {
        part("path", to.path()).part("version", to.version());
      }
    }

    @Override
    public void relock(Change.Relock change) {
      kind("Relock");
    }

    @Override
    public void restore(Change.Restore change) {
      kind("Restore").part("dependency", change.dependency());
    }

    @Override
    public void flatten(Change.Flatten change) {
      kind("Flatten")
          .part("dependency", change.dependency())
          .part("keep", change.keep().name())
          .part("copy", change.copy());
    }

    @Override
    public void mend(Change.Mend change) {
      kind("Mend")
          .part("remedy", change.remedy().name())
          .part("dependency", change.dependency())
          .part("path", change.path());
    }

    @Override
    public void install(Change.Install change) {
      kind("Install").part("stripVendor", change.stripVendor());
    }
  }
}
