package vendorscope.internal.source;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Target;

/** Decides which files belong to one build. */
public final class BuildContext {
  /** The Go 1.N to assume with no installation to ask; the built-in standard packages are its. */
  public static final int ASSUMED_MINOR = 26;

  public static final Set<String> KNOWN_OS =
      Set.of(
          "aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9 solaris wasip1 windows zos"
              .split(" "));
  public static final Set<String> KNOWN_ARCH =
      Set.of(
          ("386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le"
               + " mips64p32 mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64"
               + " wasm")
              .split(" "));
  private static final Set<String> NOT_UNIX =
      Set.of("js", "nacl", "plan9", "wasip1", "windows", "zos");
  private static final Map<String, String> ALSO_MATCHES =
      Map.of("android", "linux", "ios", "darwin", "illumos", "solaris");

  private static final String TEST = "_test";

  private final Set<String> tags = new HashSet<>();
  private final boolean cgo;

  /**
   * The context of a target under one Go release.
   *
   * @param goMinor the 26 of Go 1.26
   * @param setting looks up GOEXPERIMENT, GOAMD64 and the like
   */
  public BuildContext(
      Target target, boolean cgo, int goMinor, Function<String, Optional<String>> setting) {
    this.cgo = cgo;
    tags.addAll(target.tags());
    tags.addAll(
        List.of(
            "gc", target.goos(), target.goarch(), ALSO_MATCHES.getOrDefault(target.goos(), "gc")));
    if (cgo) {
      tags.add("cgo");
    }
    if (!NOT_UNIX.contains(target.goos()) && goMinor >= 19) {
      tags.add("unix");
    }
    IntStream.rangeClosed(1, goMinor).forEach(minor -> tags.add("go1." + minor));
    tags.addAll(ToolTags.of(target, goMinor, setting));
  }

  /** For a target with cgo on, where no installation of Go is asked. */
  public static BuildContext assumed(Target target) {
    return new BuildContext(target, true, ASSUMED_MINOR, setting -> Optional.empty());
  }

  public boolean cgo() {
    return cgo;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BuildContext that && cgo == that.cgo && tags.equals(that.tags);
  }

  @Override
  public int hashCode() {
    return tags.hashCode();
  }

  /** Whether a name such as {@code poll_linux_arm64_test.go} suits this build. */
  boolean acceptsName(String file) {
    int dot = file.indexOf('.');
    int end = dot < 0 ? file.length() : dot;
    if (file.startsWith(TEST, end - TEST.length())) {
      end -= TEST.length();
    }
    int last = file.lastIndexOf('_', end - 1);
    if (last < 0) {
      return true;
    }
    String suffix = file.substring(last + 1, end);
    if (!KNOWN_ARCH.contains(suffix)) {
      return tags.contains(suffix) || !KNOWN_OS.contains(suffix);
    }
    int before = file.lastIndexOf('_', last - 1);
    String system = before < 0 ? "" : file.substring(before + 1, last);
    return tags.contains(suffix) && (tags.contains(system) || !KNOWN_OS.contains(system));
  }

  /**
   * Whether a file's constraints hold.
   *
   * @throws IllegalArgumentException if they are malformed
   */
  boolean accepts(Header header) {
    if (header.goBuild().size() > 1) {
      throw new IllegalArgumentException("multiple //go:build comments");
    }
    if (header.goBuild().size() == 1) {
      return BuildExpression.goBuild(header.goBuild().get(0), tags::contains);
    }
    for (String line : header.plusBuild()) {
      if (!BuildExpression.plusBuild(line, tags::contains)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a condition of a {@code #cgo} line holds. One that is malformed does not. */
  boolean acceptsCondition(String condition) {
    try {
      return condition.matches(".*[&|()].*")
          ? BuildExpression.goBuild(condition, tags::contains)
          : BuildExpression.plusBuild(condition, tags::contains);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
