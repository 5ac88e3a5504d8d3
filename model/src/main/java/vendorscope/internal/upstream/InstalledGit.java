package vendorscope.internal.upstream;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectIdRef;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.SymbolicRef;
import org.eclipse.jgit.transport.RefSpec;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;

/**
 * Fetches into the cache with the user's own git, for a setting that JGit cannot follow.
 *
 * @param address as the manifest has it, since git applies insteadOf by itself
 */
record InstalledGit(
    Path cache, String address, GitSettings settings, Environment environment, Progress progress) {
  /** These would point git at another repository, as they do in a hook. */
  static final Pattern OF_ANOTHER_REPOSITORY =
      Pattern.compile(
          "GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|NAMESPACE|SHALLOW_FILE|QUARANTINE_PATH|.*OBJECT_DIRECTOR.*)");

  /** HEAD, the branches and the tags. */
  Collection<Ref> refs() throws IOException {
    Map<String, Ref> refs = new LinkedHashMap<>();
    String head = "";
    for (String line : run("", List.of("ls-remote", "--symref", "--", address)).lines().toList()) {
      String[] words = line.split("\t", 2);
      if (line.startsWith("ref: ") && line.endsWith("\tHEAD")) {
        head = words[0].substring("ref: ".length());
      } else if (words.length == 2 && ObjectId.isId(words[0])) {
        // The commit of an annotated tag follows the tag itself, and takes its place.
        String name = words[1].replace("^{}", "");
        refs.put(
            name,
            new ObjectIdRef.PeeledNonTag(Ref.Storage.NETWORK, name, ObjectId.fromString(words[0])));
      }
    }
    Ref branch = refs.get(head);
    if (branch != null) {
      refs.put(Constants.HEAD, new SymbolicRef(Constants.HEAD, branch));
    }
    return refs.values();
  }

  void fetch(List<RefSpec> wanted) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "fetch",
                "--quiet",
                "--prune",
                "--no-tags",
                "--no-recurse-submodules",
                "--no-auto-gc",
                "--",
                address));
    wanted.forEach(spec -> arguments.add(spec.toString()));
    run("", arguments);
  }

  /**
   * Returns standard output. It runs in the cache, since git would obey the configuration of a
   * project.
   */
  String run(String input, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(
        environment.programs("git").stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new IOException(
                        "following "
                            + settings.beyondJgit().orElse("your git settings")
                            + " needs git, which is not on PATH"))
            .toString());
    command.add("--git-dir=" + cache);
    command.addAll(settings.options());
    command.addAll(arguments);
    Map<String, String> variables = new HashMap<>(environment.variables());
    variables.keySet().removeIf(OF_ANOTHER_REPOSITORY.asMatchPredicate());
    if (settings.address().equals(address)) {
      // An address from a manifest must not start a remote helper.
      variables.put("GIT_PROTOCOL_FROM_USER", "0");
    }
    Processes.Result result = Processes.run(command, cache, variables, input, progress);
    if (result.status() != 0) {
      throw new IOException(
          result
              .err()
              .lines()
              .filter(line -> !line.isBlank())
              .limit(3)
              .collect(Collectors.joining(" ")));
    }
    return result.out();
  }
}
