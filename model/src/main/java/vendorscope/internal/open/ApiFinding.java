package vendorscope.internal.open;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import vendorscope.api.Finding;

/** A finding, as the API offers it. */
record ApiFinding(vendorscope.internal.finding.Finding model) implements Finding {
  private record Line(Path file, int line) implements Finding.Location {}

  @Override
  public String kind() {
    return model.kind().word();
  }

  @Override
  public Finding.Severity severity() {
    return switch (model.severity()) {
      case ERROR -> Finding.Severity.ERROR;
      case WARNING -> Finding.Severity.WARNING;
      case NOTE -> Finding.Severity.NOTE;
    };
  }

  @Override
  public String subject() {
    return model.subject();
  }

  @Override
  public String message() {
    return model.fullMessage();
  }

  @Override
  public List<Finding.Location> locations() {
    return model.sites().stream()
        .<Finding.Location>map(site -> new Line(site.file(), site.line()))
        .distinct()
        .toList();
  }

  @Override
  public Optional<String> accepted() {
    return Optional.ofNullable(model.accepted());
  }
}
