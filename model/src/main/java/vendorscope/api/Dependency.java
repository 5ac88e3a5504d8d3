package vendorscope.api;

import java.util.List;
import java.util.Optional;

/** Something that has a version: a module, or a repository in the older tools. */
public interface Dependency {
  String name();

  /** The version or tag in use, else the short revision; empty if none is recorded. */
  Optional<String> version();

  /** Empty if that fact has not been loaded, or has nothing to say of this dependency. */
  Optional<Fact> fact(String name);

  /** Those that have been loaded and have something to say. */
  List<Fact> facts();
}
