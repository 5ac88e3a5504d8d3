package vendorscope.internal.upstream;

import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.Source;

/**
 * Where a dependency's repository is fetched from.
 *
 * @param vcs git, hg, svn or bzr
 * @param folder where in the repository the dependency lies; "" for its root
 * @param home the address before any mirror, which is the one to record
 */
public record Remote(String dependency, String url, String vcs, String folder, String home) {

  public boolean local() {
    return !Source.onNetwork(url);
  }

  /** Whether a mirror stands in for the repository. */
  public boolean mirrored() {
    return !url.equals(home);
  }

  /** The error for a repository that does not answer as one. */
  ChangeException unreachable(String cause, Throwable failure) {
    return new ChangeException(
        ChangeException.Kind.UNAVAILABLE,
        "Cannot reach the repository of "
            + dependency
            + " at "
            + this
            + ": "
            + Words.withoutCredentials(cause).replace(this + ": ", "").replaceFirst("\\.?\\s*$", "")
            + ". Check the address, the network and your access, or set a mirror.",
        failure,
        new Advice("To set one", new Action.SetMirror(Words.withoutCredentials(home))));
  }

  ChangeException offline() {
    return new ChangeException(
        ChangeException.Kind.UNAVAILABLE,
        dependency + " would have to be fetched from " + this + ", but Vendorscope is offline.",
        null,
        new Advice(
            "Go online, or set a mirror in a local folder",
            new Action.SetMirror(Words.withoutCredentials(home))));
  }

  @Override
  public String toString() {
    return Words.withoutCredentials(url);
  }
}
