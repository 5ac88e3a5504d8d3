package vendorscope.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.open.Opener;

/** Finds and opens Go projects. Immutable. */
public interface Vendorscope {
  /**
   * With this process's environment variables and the user's Go settings, as the command line has
   * them.
   */
  static Vendorscope create() {
    return new Opener(Environment.system());
  }

  /**
   * The same with some variables set, such as GOPROXY or VENDORSCOPE_HOME. An empty value unsets
   * one.
   */
  Vendorscope withVariables(Map<String, String> variables);

  /** The same, but never using the network. */
  Vendorscope offline();

  /**
   * The root of the project that holds a folder, or else the roots of the projects below it. An
   * interrupted save there is undone first.
   *
   * @throws VendorscopeException if there is no Go code
   */
  List<Path> find(Path folder);

  /**
   * Reads the project that holds a folder, for the build that {@code go build} would make here. An
   * interrupted save is undone first. Otherwise it writes nothing, starts no program and uses no
   * network.
   *
   * @throws VendorscopeException if no project holds the folder, or its manifest cannot be read
   */
  GoProject open(Path folder);
}
