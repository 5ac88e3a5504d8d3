package vendorscope.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Something that is wrong with a project. */
public interface Finding {
  /** What follows from a finding. */
  enum Severity {
    /** The build fails, or the program panics. */
    ERROR,
    WARNING,
    /** Harmless as it stands. */
    NOTE
  }

  /** A line that a finding points at. */
  interface Location {
    Path file();

    /** Counted from 1. */
    int line();
  }

  /** As {@code check} prints it, such as "duplicate". Later releases may add kinds. */
  String kind();

  Severity severity();

  /** The import path or the dependency that it is about. */
  String subject();

  /** What is wrong and what to do. For people, so the wording may change. */
  String message();

  List<Location> locations();

  /** The reason for which the project has accepted it, if it has. */
  Optional<String> accepted();
}
