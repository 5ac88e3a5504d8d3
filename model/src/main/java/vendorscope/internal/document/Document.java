package vendorscope.internal.document;

import java.util.Optional;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Shipment;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;

/** A file that describes a project to others. */
public interface Document {
  /** What it is called after "Export", such as "an SBOM (SPDX)". */
  String title();

  /** What follows the project's name in the name of its file, such as ".spdx.json". */
  String fileEnding();

  /** What it covers unless it is narrowed to one program; empty if it cannot be. */
  default Optional<String> widestChoice() {
    return Optional.of("Everything that ships");
  }

  /**
   * Blocks, and writes nothing to disk.
   *
   * @throws InputException if it would be wrong, or silently incomplete
   */
  Text write(Request request);

  /** What a document is to describe. */
  record Request(
      ImportGraph graph, Optional<GoPackage> program, Environment environment, Progress progress) {
    /** The modules of the program, or else of what ships. */
    public Shipment shipment() {
      return Shipment.of(graph, program);
    }
  }

  /**
   * A document's content.
   *
   * @param gap what it lacks, in a sentence for the user; it is then not ready to be passed on
   */
  record Text(String content, Optional<String> gap) {
    public static Text whole(String content) {
      return new Text(content, Optional.empty());
    }
  }
}
