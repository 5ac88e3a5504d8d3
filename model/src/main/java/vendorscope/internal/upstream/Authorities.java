package vendorscope.internal.upstream;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;

/**
 * The certificate authorities that go would trust. A packaged Java knows only the public ones, and
 * not a company's.
 */
final class Authorities {
  /** Where systems keep all their certificates in one file. */
  private static final List<String> BUNDLES =
      List.of(
          "/etc/ssl/certs/ca-certificates.crt",
          "/etc/pki/tls/certs/ca-bundle.crt",
          "/etc/ssl/ca-bundle.pem",
          "/etc/pki/tls/cacert.pem",
          "/etc/pki/ca-trust/extracted/pem/tls-ca-bundle.pem",
          "/etc/ssl/cert.pem");

  private static final List<String> FOLDERS = List.of("/etc/ssl/certs", "/etc/pki/tls/certs");

  /** Java's names for the stores of the systems that have one instead of files. */
  private static final Map<String, String> STORES =
      Map.of("windows", "Windows-ROOT", "darwin", "KeychainStore");

  private static final Pattern PEM =
      Pattern.compile("-----BEGIN CERTIFICATE-----([^-]+)-----END CERTIFICATE-----");
  private static final int LARGEST_FILE = 16 << 20;

  /** Reading them is slow, so that is done once for each value of the variables. */
  private static final Map<List<Optional<String>>, SSLContext> KNOWN = new ConcurrentHashMap<>();

  private Authorities() {}

  static SSLContext trustedIn(Environment environment) {
    Optional<String> file = environment.get("SSL_CERT_FILE");
    Optional<String> folders = environment.get("SSL_CERT_DIR");
    return KNOWN.computeIfAbsent(List.of(file, folders), key -> trusting(file, folders));
  }

  /** Has them read again, as the user may now install one that was lacking. */
  static void forget() {
    KNOWN.clear();
  }

  private static SSLContext trusting(Optional<String> file, Optional<String> folders) {
    String store = STORES.get(Environment.hostOs());
    List<String> bundles = file.map(List::of).orElse(store == null ? BUNDLES : List.of());
    List<String> places =
        folders
            .map(list -> List.of(list.split(File.pathSeparator)))
            .orElse(store == null ? FOLDERS : List.of());
    Set<Certificate> all = new HashSet<>();
    Stream.concat(
            paths(bundles).filter(Files::isReadable).limit(1),
            paths(places).flatMap(folder -> FileTrees.children(folder, "*").stream()))
        .flatMap(each -> PEM.matcher(FileTrees.head(each, LARGEST_FILE)).results())
        .map(block -> block.group(1))
        .distinct()
        .forEach(block -> decoded(block).ifPresent(all::add));
    try {
      // The two variables together take the place of all that the system has in files.
      if (store != null || file.isEmpty() || folders.isEmpty()) {
        all.addAll(ofJava());
      }
      if (store != null) {
        all.addAll(inStore(store));
      }
      KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
      trusted.load(null, null);
      for (Certificate each : all) {
        trusted.setCertificateEntry(String.valueOf(trusted.size()), each);
      }
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, managers(trusted).getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Stream<Path> paths(List<String> names) {
    return names.stream()
        .filter(name -> !name.isEmpty())
        .flatMap(
            name -> {
              try {
                return Stream.of(Path.of(name));
              } catch (InvalidPathException e) {
                return Stream.empty();
              }
            });
  }

  /** A damaged certificate does not spoil the others in its file. */
  private static Optional<Certificate> decoded(String block) {
    try {
      return Optional.of(
          CertificateFactory.getInstance("X.509")
              .generateCertificate(
                  new ByteArrayInputStream(Base64.getMimeDecoder().decode(block))));
    } catch (CertificateException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static List<Certificate> ofJava() throws GeneralSecurityException {
    return List.of(((X509TrustManager) managers(null).getTrustManagers()[0]).getAcceptedIssuers());
  }

  /** None if the store cannot be opened, which leaves the public authorities. */
  private static List<Certificate> inStore(String type) {
    try {
      KeyStore store = KeyStore.getInstance(type);
      store.load(null, null);
      List<Certificate> found = new ArrayList<>();
      for (String alias : Collections.list(store.aliases())) {
        if (store.isCertificateEntry(alias)) {
          found.add(store.getCertificate(alias));
        }
      }
      return found;
    } catch (GeneralSecurityException | IOException e) {
      return List.of();
    }
  }

  private static TrustManagerFactory managers(@Nullable KeyStore trusted)
      throws GeneralSecurityException {
    TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(trusted);
    return factory;
  }
}
