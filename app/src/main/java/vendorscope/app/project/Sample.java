package vendorscope.app.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Tool;
import vendorscope.internal.sample.SampleInstaller;

/** The projects that come with Vendorscope. */
public enum Sample {
  GARAGE(Tool.GLIDE, "Two nested copies: one does not compile, one panics at start. Needs no Go."),
  WEATHER(
      Tool.MODULES,
      "Two major versions of one library in one program, and a vulnerability to fix.");

  private final Tool tool;
  private final String description;

  Sample(Tool tool, String description) {
    this.tool = tool;
    this.description = description;
  }

  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Tool tool() {
    return tool;
  }

  public String description() {
    return description;
  }

  /** Makes a fresh copy and returns its folder. */
  public Path install(Environment environment) {
    try (InputStream recipe =
        requireNonNull(
            Sample.class.getResourceAsStream("/vendorscope/samples/" + title() + ".txtar"))) {
      return SampleInstaller.install(
          title(), new String(recipe.readAllBytes(), UTF_8), environment);
    } catch (IOException e) {
      throw new InputException("Cannot copy the sample: " + Failures.describe(e), e);
    }
  }
}
