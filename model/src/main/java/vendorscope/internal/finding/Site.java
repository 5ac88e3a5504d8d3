package vendorscope.internal.finding;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.source.names.Definition;
import vendorscope.internal.text.Lines;

/**
 * A line that a finding points at.
 *
 * @param role what is there, in a few words; or ""
 */
public record Site(Path file, int line, String role) {
  /** The first line of a file that has some text; else its first. */
  public static Site of(TextFile file, String text) {
    Matcher found = Pattern.compile(Pattern.quote(text) + "(?![\\w./-])").matcher(file.text());
    int position = found.find() ? found.start() : Math.max(0, file.text().indexOf(text));
    return new Site(file.path(), Lines.number(file.text(), position), "");
  }

  public static Site of(Definition declared) {
    return new Site(
        declared.file(), declared.line(), declared.kind().word() + " " + declared.fullName());
  }

  /** Such as "cmd/garage/main.go:16". */
  public String describe(Project project) {
    return project.display(file) + ":" + line;
  }
}
