package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigInteger;
import java.net.IDN;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;

/** The proxy that HTTPS_PROXY, HTTP_PROXY and NO_PROXY choose, as they do for go. */
final class Proxies {
  private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
  private static final Pattern NETWORK = Pattern.compile("(.+)/(\\d{1,3})");
  private static final Pattern WITH_PORT = Pattern.compile("(?:\\[(.+)]|([^:]+)):(\\d*)");

  private Proxies() {}

  /**
   * Empty for a direct connection.
   *
   * @throws IOException if the variable that applies holds no address
   */
  static Optional<WebAddress> forAddress(Environment environment, WebAddress address)
      throws IOException {
    Optional<String> name = variable(environment, address.scheme());
    if (name.isEmpty() || exempt(environment, address)) {
      return Optional.empty();
    }
    String value = environment.get(name.get()).orElseThrow().strip();
    return Optional.of(
        WebAddress.parse(value.contains("://") ? value : "http://" + value)
            .orElseThrow(
                () ->
                    new IOException(
                        name.get()
                            + " is not the address of a proxy. In a password, write characters such"
                            + " as / and # as %2F and %23")));
  }

  private static boolean exempt(Environment environment, WebAddress address) {
    Optional<InetAddress> ip = literal(address.host());
    String entries = variable(environment, "no").flatMap(environment::get).orElse("");
    return address.host().equals("localhost")
        || ip.filter(InetAddress::isLoopbackAddress).isPresent()
        || Stream.of(entries.toLowerCase(Locale.ROOT).split(","))
            .map(String::strip)
            .anyMatch(entry -> covers(entry, address, ip));
  }

  private static boolean covers(String entry, WebAddress address, Optional<InetAddress> ip) {
    if (entry.equals("*")) {
      return true;
    }
    Matcher network = NETWORK.matcher(entry);
    if (network.matches()) {
      return ip.isPresent()
          && literal(network.group(1))
              .filter(base -> sharePrefix(base, ip.get(), Integer.parseInt(network.group(2))))
              .isPresent();
    }
    String host = entry;
    Matcher split = WITH_PORT.matcher(entry);
    if (split.matches()) {
      if (!split.group(3).isEmpty()
          && !split.group(3).equals(String.valueOf(address.portInUse()))) {
        return false;
      }
      host = requireNonNullElse(split.group(1), split.group(2));
    }
    return ip.isPresent() ? ip.equals(literal(host)) : inDomain(address.host(), host);
  }

  /** With a dot or "*." before it, a domain stands only for the names below it. */
  private static boolean inDomain(String host, String entry) {
    String domain = entry.replaceFirst("^\\*?\\.", "");
    try {
      String ascii = IDN.toASCII(domain);
      return !ascii.isEmpty()
          && (host.endsWith("." + ascii) || (domain.equals(entry) && host.equals(ascii)));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean sharePrefix(InetAddress one, InetAddress other, int bits) {
    byte[] first = one.getAddress();
    byte[] second = other.getAddress();
    return first.length == second.length
        && new BigInteger(1, first).xor(new BigInteger(1, second)).bitLength()
            <= first.length * Byte.SIZE - bits;
  }

  /** The IP address that a text spells out. No name is looked up. */
  static Optional<InetAddress> literal(String text) {
    try {
      if (text.matches("[\\p{XDigit}.]*:[\\p{XDigit}:.]*")) {
        return Optional.of(InetAddress.getByName("[" + text + "]"));
      }
      return IPV4.matcher(text).matches()
          ? Optional.of(InetAddress.getByName(text))
          : Optional.empty();
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }

  /** The spelling of the variable that is set. */
  private static Optional<String> variable(Environment environment, String prefix) {
    String name = prefix + "_proxy";
    return Stream.of(name.toUpperCase(Locale.ROOT), name)
        .filter(each -> environment.get(each).isPresent())
        .findFirst();
  }
}
