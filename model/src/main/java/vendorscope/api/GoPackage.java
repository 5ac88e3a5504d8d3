package vendorscope.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One folder of Go code in one build. Two are equal if their ids are. */
public interface GoPackage {
  /** What {@code go list} calls ImportPath. In GOPATH mode it includes the vendor folders. */
  String id();

  /** The import path as importers write it, which all copies of a package share. */
  String path();

  /** Empty if it is missing, or is a standard package and no Go is installed. */
  Optional<Path> dir();

  boolean standard();

  /**
   * The name of the dependency that it belongs to; empty for the project's own code and the
   * standard library.
   */
  Optional<String> dependency();

  List<GoPackage> imports();

  List<GoPackage> importers();

  /** Why Go could not build it. For people, so the wording may change. */
  Optional<String> error();
}
