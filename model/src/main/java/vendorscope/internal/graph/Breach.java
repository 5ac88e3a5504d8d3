package vendorscope.internal.graph;

import java.util.List;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * An import in the project's own code that breaks a rule.
 *
 * @param imported the denied package, or the package of others that leads to it
 * @param chain a shortest one through that import, from a package that the rule binds to a denied
 *     one
 */
public record Breach(
    StoredRule rule, GoPackage importer, GoPackage imported, List<GoPackage> chain) {
  /** Stands for {@code import "C"} at the end of a chain. No project has it among its packages. */
  public static final GoPackage CGO =
      new GoPackage(
          "C",
          "C",
          null,
          "C",
          true,
          Copy.STANDARD,
          null,
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          false,
          List.of());

  public GoPackage denied() {
    return chain.get(chain.size() - 1);
  }

  /**
   * The same in any state of the project, whatever the lines, the reason and the rest of the chain.
   */
  public String key() {
    return importer.path()
        + ":"
        + imported.path()
        + (imported.equals(denied()) ? "" : ":" + rule.deny().written());
  }

  /** The lines that have the import. Reads the importer's files. */
  public List<ImportSite> sites() {
    return ImportSite.inBuiltFiles(importer, List.of(imported));
  }

  /** Such as "cmd/agent → example.com/web → example.com/sqlite". */
  public String chainWords(OwnCode code) {
    return code.chainWords(chain);
  }
}
