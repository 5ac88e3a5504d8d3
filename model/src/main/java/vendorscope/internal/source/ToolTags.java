package vendorscope.internal.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import vendorscope.internal.project.Target;

/** The tags that a Go release sets by itself: experiments, and processor levels. */
final class ToolTags {
  private static final int STILL = Integer.MAX_VALUE;

  /** An experiment, with the first and last Go 1.N that has it on by default. */
  private record Experiment(String name, int first, int last) {}

  private static final List<Experiment> EXPERIMENTS =
      List.of(
          new Experiment("unified", 20, 20),
          new Experiment("coverageredesign", 20, 24),
          new Experiment("allocheaders", 22, 22),
          new Experiment("exectracer2", 22, 22),
          new Experiment("spinbitmutex", 24, 24),
          new Experiment("aliastypeparams", 24, 25),
          new Experiment("swissmap", 24, 25),
          new Experiment("synchashtriemap", 24, 25),
          new Experiment("dwarf5", 25, STILL),
          new Experiment("greenteagc", 26, STILL),
          new Experiment("randomizedheapbase64", 26, STILL));

  /** The Go 1.N from which a processor passes arguments in registers. */
  private static final Map<String, Integer> REGISTER_ABI =
      Map.of(
          "amd64", 17, "arm64", 18, "ppc64", 18, "ppc64le", 18, "riscv64", 19, "loong64", 22,
          "s390x", 26);

  private ToolTags() {}

  static Set<String> of(Target target, int goMinor, Function<String, Optional<String>> setting) {
    Set<String> tags = new HashSet<>();
    for (String name : experiments(target, goMinor, setting.apply("GOEXPERIMENT").orElse(""))) {
      tags.add("goexperiment." + name);
    }
    if (tags.contains("goexperiment.boringcrypto")) {
      tags.add("boringcrypto");
    }
    levels(target.goarch(), setting).forEach(level -> tags.add(target.goarch() + "." + level));
    String fips = setting.apply("GOFIPS140").orElse("off");
    if (goMinor >= 24 && fips.matches("v\\d+\\.\\d+.*")) {
      tags.add("fips140" + fips.replaceFirst("^(v\\d+\\.\\d+).*", "$1"));
    }
    return tags;
  }

  private static Set<String> experiments(Target target, int goMinor, String requested) {
    Set<String> on = new HashSet<>();
    EXPERIMENTS.stream()
        .filter(e -> e.first() <= goMinor && goMinor <= e.last())
        .forEach(e -> on.add(e.name()));
    if (Set.of("darwin", "ios", "aix").contains(target.goos())) {
      on.remove("dwarf5");
    }
    if (goMinor >= REGISTER_ABI.getOrDefault(target.goarch(), STILL)) {
      on.addAll(List.of("regabiwrappers", "regabiargs"));
    }
    for (String name : requested.split(",")) {
      if (name.equals("none")) {
        on.removeIf(experiment -> !experiment.startsWith("regabi"));
      } else if (name.startsWith("no")) {
        on.remove(name.substring(2));
      } else if (!name.isEmpty()) {
        on.add(name);
      }
    }
    return on;
  }

  private static List<String> levels(String arch, Function<String, Optional<String>> setting) {
    return switch (arch) {
      case "amd64" -> upTo("v1 v2 v3 v4", setting.apply("GOAMD64").orElse("v1"));
      case "arm" -> upTo("5 6 7", setting.apply("GOARM").orElse("7"));
      case "arm64" -> arm64Levels(setting.apply("GOARM64").orElse("v8.0"));
      case "ppc64", "ppc64le" ->
          upTo("power8 power9 power10", setting.apply("GOPPC64").orElse("power8"));
      case "riscv64" ->
          upTo("rva20u64 rva22u64 rva23u64", setting.apply("GORISCV64").orElse("rva20u64"));
      case "386" -> List.of(setting.apply("GO386").orElse("sse2"));
      case "mips", "mipsle" -> List.of(setting.apply("GOMIPS").orElse("hardfloat"));
      case "mips64", "mips64le" -> List.of(setting.apply("GOMIPS64").orElse("hardfloat"));
      case "wasm" -> List.of("satconv", "signext");
      default -> List.of();
    };
  }

  /** v9.N includes v8.(N+5). */
  private static List<String> arm64Levels(String chosen) {
    List<String> eights = List.of("v8.0 v8.1 v8.2 v8.3 v8.4 v8.5 v8.6 v8.7 v8.8 v8.9".split(" "));
    if (!chosen.startsWith("v9.")) {
      return upTo(String.join(" ", eights), chosen);
    }
    List<String> levels = new ArrayList<>(upTo("v9.0 v9.1 v9.2 v9.3 v9.4 v9.5", chosen));
    levels.addAll(eights.subList(0, Math.min(eights.size(), levels.size() + 5)));
    return levels;
  }

  private static List<String> upTo(String levels, String chosen) {
    List<String> all = List.of(levels.split(" "));
    return all.subList(0, Math.max(0, all.indexOf(chosen.split(",", -1)[0])) + 1);
  }
}
