package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.IDN;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The address of a server or a proxy. Go takes some that {@link URI} does not: a host with an
 * underscore, a password with an at sign.
 *
 * @param host in lower case, and without brackets
 * @param port -1 if none is given
 * @param path with the query
 */
public record WebAddress(String scheme, Optional<Login> login, String host, int port, String path) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?<scheme>[a-zA-Z][\\w+.-]*)://(?:(?<login>[^/?#\\s]*)@)?"
              + "(?:\\[(?<ip>[\\p{XDigit}:.]+)]|(?<name>[\\p{L}\\p{N}_.~-]+))(?::(?<port>\\d{1,5})?)?"
              + "(?<path>[/?][^#\\p{Cntrl}]*)?(?:#.*)?");
  private static final Pattern UNSAFE = Pattern.compile("[^!-~]|[\"<>\\\\^`{|}]");

  /** A user's name and password. */
  record Login(String user, String password) {
    String header() {
      return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    @Override
    public String toString() {
      return user;
    }
  }

  /** Empty if the text is no such address. */
  public static Optional<WebAddress> parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int port = Integer.parseInt(requireNonNullElse(parts.group("port"), "-1"));
    String path = requireNonNullElse(parts.group("path"), "");
    try {
      return Optional.of(
              new WebAddress(
                  parts.group("scheme").toLowerCase(Locale.ROOT),
                  Optional.ofNullable(parts.group("login")).map(WebAddress::decoded),
                  IDN.toASCII(requireNonNullElse(parts.group("ip"), parts.group("name")))
                      .toLowerCase(Locale.ROOT),
                  port,
                  escaped(path.startsWith("/") ? path : "/" + path)))
          .filter(address -> port <= 0xFFFF);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The same for an address that has to be one. */
  static WebAddress of(String text) throws IOException {
    return parse(text).orElseThrow(() -> new IOException("that is not a web address"));
  }

  boolean secure() {
    return scheme.equals("https");
  }

  boolean socks() {
    return scheme.matches("socks5h?");
  }

  /** The port to connect to. */
  int portInUse() {
    return port >= 0 ? port : secure() ? 443 : socks() ? 1080 : 80;
  }

  String authority() {
    return (host.contains(":") ? "[" + host + "]" : host) + (port < 0 ? "" : ":" + port);
  }

  WebAddress with(Optional<Login> other) {
    return new WebAddress(scheme, other, host, port, path);
  }

  /** Where a redirect leads. The password goes along only to the same host and port. */
  Optional<WebAddress> redirected(String location) {
    try {
      String whole =
          location.matches("(?s)[a-zA-Z][\\w+.-]*:.*")
              ? location
              : location.startsWith("?")
                  ? toString().replaceFirst("\\?.*", "") + location
                  : URI.create(toString()).resolve(escaped(location)).toString();
      return parse(whole)
          .map(next -> next.login.isEmpty() && sameServer(next) ? next.with(login) : next);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Without the password. */
  @Override
  public String toString() {
    return scheme + "://" + authority() + path;
  }

  private boolean sameServer(WebAddress other) {
    return host.equals(other.host) && (port == other.port || portInUse() == other.portInUse());
  }

  private static Login decoded(String text) {
    String[] parts = text.replace("+", "%2B").split(":", 2);
    return new Login(
        URLDecoder.decode(parts[0], UTF_8),
        parts.length == 2 ? URLDecoder.decode(parts[1], UTF_8) : "");
  }

  private static String escaped(String path) {
    return UNSAFE
        .matcher(path)
        .replaceAll(found -> URLEncoder.encode(found.group(), UTF_8).replace("+", "%20"));
  }
}
