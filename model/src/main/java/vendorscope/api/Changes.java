package vendorscope.api;

import org.jspecify.annotations.Nullable;

/**
 * Changes to one project that are planned and saved together. Immutable: each method returns a
 * longer list, in which a later change to a dependency takes the place of an earlier one. They do
 * what the commands of the same names do.
 *
 * <p>A dependency is named in full or by the end of its name. Each method throws a {@link
 * VendorscopeException} for a name or version that cannot be meant.
 */
public interface Changes {
  /**
   * Holds a dependency at a version.
   *
   * @param version a version, tag, branch or commit; null for the one in use
   * @param reason null keeps the reason of an existing pin
   */
  Changes pin(String dependency, @Nullable String version, @Nullable String reason);

  Changes unpin(String dependency);

  /** Sets a version without pinning it. */
  Changes use(String dependency, String version);

  /** Adds a dependency by its whole import path; with a null version, at its newest. */
  Changes add(String importPath, @Nullable String version);

  Changes remove(String dependency);

  /** Moves a dependency to the newest version that is allowed, unless it is pinned. */
  Changes update(String dependency);

  /**
   * Works out what saving would do. It may run {@code go} and use the network, and writes nothing
   * to the project.
   *
   * @throws VendorscopeException if the changes cannot be made, or a manifest has changed since the
   *     project was read
   */
  Plan plan();
}
