package vendorscope.internal.project;

import java.util.Optional;

/** Tells the repository of an import path, where that is known without a request. */
public interface KnownRoots {
  /** Only the rules and customs of well-known hosts. */
  KnownRoots BY_CUSTOM = RepositoryRoots::byCustom;

  Optional<String> of(String path);
}
