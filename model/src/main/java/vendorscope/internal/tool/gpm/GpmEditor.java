package vendorscope.internal.tool.gpm;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.text.Lines;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.settings.PinRecord;

/** Edits GPM's Godeps file. A pin is the revision there, and its record in vendorscope.yaml. */
final class GpmEditor extends ToolEditor {
  private final GpmFiles files;

  GpmEditor(GpmFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  public void ask(Requirement requirement) {
    write(requirement.name(), requirement.constraint().text());
  }

  @Override
  public void lock(Locked locked, @Nullable Provenance provenance) {
    if (provenance != null
        && files.requirement(locked.name()).filter(found -> !found.constraint().any()).isEmpty()) {
      write(locked.name(), locked.revision());
    }
  }

  @Override
  protected void erase(String name) {
    for (List<MatchResult> lines = files.lines(name); !lines.isEmpty(); lines = files.lines(name)) {
      files.text = Lines.remove(files.text, lines.get(0).start(1), lines.get(0).start(1));
    }
  }

  @Override
  protected PinRecord remember(String name) {
    return replacing(files.requirement(name).map(found -> found.constraint().text()).orElse(""));
  }

  @Override
  protected void writePin(Locked at) {
    write(at.name(), at.revision());
  }

  @Override
  protected void erasePin(String name, @Nullable PinRecord pin) {
    if (pin != null && pin.constraint() != null) {
      write(name, pin.constraint());
    }
  }

  private void write(String name, String word) {
    List<MatchResult> lines = files.lines(name);
    if (lines.isEmpty()) {
      int column =
          files.lines().stream()
              .filter(line -> line.group(2) != null && line.group(2).length() > 1)
              .mapToInt(line -> line.start(3) - line.start())
              .findFirst()
              .orElse(0);
      files.text =
          Lines.append(
              files.text, (name + " ".repeat(Math.max(1, column - name.length())) + word).strip());
    }
    for (int i = lines.size() - 1; i >= 0; i--) {
      MatchResult line = lines.get(i);
      files.text =
          Lines.splice(
              files.text,
              line.end(1),
              line.end(),
              word.isEmpty() ? "" : requireNonNullElse(line.group(2), " ") + word);
    }
  }
}
