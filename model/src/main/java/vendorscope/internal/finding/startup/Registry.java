package vendorscope.internal.finding.startup;

import java.util.Optional;

/**
 * One copy of a list that a whole program shares.
 *
 * @param id of the package that holds it
 */
public record Registry(Registry.Kind kind, String id) {
  /** The lists that are known. */
  public enum Kind {
    FLAGS("the default flag set", "flag"),
    SQL("database/sql", "driver"),
    EXPVAR("expvar", "variable"),
    HTTP("the default HTTP mux", "pattern"),
    GOB("encoding/gob", "type"),
    PROTOBUF("the protobuf registry", "name"),
    PROMETHEUS("Prometheus's default registry", "metric");

    public final String title;
    public final String noun;

    Kind(String title, String noun) {
      this.title = title;
      this.noun = noun;
    }
  }

  /** What a second registration of a name does. */
  public enum Effect {
    PANICS,
    WARNS,
    FAILS
  }

  /** The list whose functions a package has. */
  public static Optional<Kind> kindOf(String path) {
    return Optional.ofNullable(
        switch (path) {
          case "flag" -> Kind.FLAGS;
          case "database/sql" -> Kind.SQL;
          case "expvar" -> Kind.EXPVAR;
          case "net/http" -> Kind.HTTP;
          case "encoding/gob" -> Kind.GOB;
          default -> {
            if (path.endsWith("/pflag")) {
              yield Kind.FLAGS;
            }
            if (path.endsWith("protobuf/proto") || path.endsWith("protobuf/runtime/protoimpl")) {
              yield Kind.PROTOBUF;
            }
            yield path.endsWith("/client_golang/prometheus")
                    || path.endsWith("/client_golang/prometheus/promauto")
                ? Kind.PROMETHEUS
                : null;
          }
        });
  }
}
