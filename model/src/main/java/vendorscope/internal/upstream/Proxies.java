package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNullElse;

import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.machine.Environment;

/**
 * The proxy that HTTPS_PROXY, HTTP_PROXY and NO_PROXY choose. Java does not read them by itself.
 */
final class Proxies {
  private Proxies() {}

  static Optional<InetSocketAddress> forAddress(Environment environment, URI address) {
    String host = requireNonNullElse(address.getHost(), "");
    boolean exempt =
        host.equals("localhost")
            || host.startsWith("127.")
            || Arrays.stream(variable(environment, "no").orElse("").split("\\s*,\\s*"))
                .map(item -> item.replaceFirst("^\\*?\\.", ""))
                .anyMatch(
                    item ->
                        item.equals("*") || (!item.isEmpty() && ("." + host).endsWith("." + item)));
    if (exempt) {
      return Optional.empty();
    }
    return variable(environment, address.getScheme())
        .map(Pattern.compile("(?:\\w+://)?(?:[^@/]*@)?([^:/]+)(?::(\\d{1,5}))?/?")::matcher)
        .filter(Matcher::matches)
        .map(
            proxy ->
                new InetSocketAddress(
                    proxy.group(1), Integer.parseInt(requireNonNullElse(proxy.group(2), "80"))));
  }

  private static Optional<String> variable(Environment environment, String prefix) {
    String name = prefix + "_proxy";
    return environment.get(name.toUpperCase(Locale.ROOT)).or(() -> environment.get(name));
  }
}
