package vendorscope.internal.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.PackageError.Kind;
import vendorscope.internal.project.PackageError.Place;

/** Sorts the files of a folder as {@code go/build} does, but keeps every error. */
final class FolderScanner {
  private static final Set<String> NEED_CGO =
      Set.of("c", "cc", "cpp", "cxx", "m", "f", "F", "for", "f90");

  private static final Set<String> OTHER_SOURCES =
      Set.of("h", "hh", "hpp", "hxx", "s", "S", "sx", "swig", "swigcxx", "syso");

  private final Path dir;
  private final File folder;
  private final BuildContext context;
  private final SourceFiles sources;
  private final boolean tests;
  private final List<String> goFiles = new ArrayList<>();
  private final List<String> cgoFiles = new ArrayList<>();
  private final List<String> foreignFiles = new ArrayList<>();
  private final Set<String> imports = new HashSet<>();
  private final Set<String> testImports = new HashSet<>();
  private final Set<String> xTestImports = new HashSet<>();
  private final List<String> sourceNames = new ArrayList<>();
  private final Map<String, Place> importComments = new LinkedHashMap<>();
  private final List<PackageError> errors = new ArrayList<>();
  private String name = "";
  private Place firstClause = new Place("", 0);
  private boolean severalPackages;
  private boolean anyGoFile;
  private boolean anyTest;
  private boolean swig;

  FolderScanner(Path dir, BuildContext context, SourceFiles sources, boolean tests) {
    this.tests = tests;
    this.sources = sources;
    this.dir = dir;
    folder = dir.toFile();
    this.context = context;
  }

  SourceFolder scan() {
    Optional<List<String>> files = sources.names(dir);
    if (files.isEmpty()) {
      errors.add(Kind.UNREADABLE.saying("cannot read the folder " + dir));
    }
    for (String file : files.orElse(List.of())) {
      if (!file.startsWith("_") && !file.startsWith(".") && (tests || !file.endsWith("_test.go"))) {
        consider(file);
      }
    }
    boolean empty = errors.isEmpty() && goFiles.isEmpty() && cgoFiles.isEmpty() && !anyTest;
    if (empty) {
      errors.add(
          Kind.NO_FILES.saying(
              (anyGoFile ? "build constraints exclude all Go files in " : "no Go files in ")
                  + dir));
    } else {
      errors.addAll(GoNames.ofFiles(sourceNames, file -> new File(folder, file).isFile()));
      checkForeignFiles();
    }
    return new SourceFolder(
        name,
        importComments.isEmpty() ? Map.of() : Collections.unmodifiableMap(importComments),
        List.copyOf(goFiles),
        List.copyOf(cgoFiles),
        sorted(imports),
        sorted(testImports),
        sorted(xTestImports),
        empty,
        swig,
        List.copyOf(errors));
  }

  /** A broken file may be the one that uses cgo. */
  private void checkForeignFiles() {
    if (cgoFiles.isEmpty() && !swig && errors.isEmpty()) {
      foreignFiles.removeIf(file -> accepted(file) == null);
      if (!foreignFiles.isEmpty()) {
        errors.add(
            Kind.FOREIGN_FILES.saying(
                "source files not allowed when not using cgo or SWIG: "
                    + String.join(" ", foreignFiles),
                foreignFiles.stream().map(file -> new Place(file, 1)).toArray(Place[]::new)));
      }
    }
  }

  private static List<String> sorted(Set<String> paths) {
    String[] all = paths.toArray(new String[0]);
    Arrays.sort(all);
    return List.of(all);
  }

  private void consider(String file) {
    String extension = file.substring(file.lastIndexOf('.') + 1);
    if (extension.equals(file)) {
      return;
    }
    if (extension.equals("go")
        || NEED_CGO.contains(extension)
        || OTHER_SOURCES.contains(extension)) {
      sourceNames.add(file);
    }
    if (extension.equals("go")) {
      anyGoFile = true;
      Header header = accepted(file);
      if (header != null && !header.packageName().equals("documentation")) {
        add(file, header);
      }
    } else if (context.cgo() && NEED_CGO.contains(extension)) {
      foreignFiles.add(file);
    } else if (context.cgo() && (extension.equals("swig") || extension.equals("swigcxx"))) {
      swig |= accepted(file) != null;
    }
  }

  private @Nullable Header accepted(String file) {
    if (!context.acceptsName(file)) {
      return null;
    }
    Header header;
    try {
      header = sources.header(new File(folder, file)).orElse(null);
    } catch (IOException e) {
      errors.add(Kind.UNREADABLE.saying(file + ": " + Failures.describe(e), new Place(file, 1)));
      return null;
    }
    if (header == null) {
      return null;
    }
    try {
      return context.accepts(header) ? header : null;
    } catch (IllegalArgumentException e) {
      errors.add(new Header.Fault(header.constraintLine(), Failures.describe(e)).in(file));
      return null;
    }
  }

  private void add(String file, Header header) {
    if (header.error() != null) {
      errors.add(header.error().in(file));
    }
    boolean test = file.endsWith("_test.go");
    String declared = header.packageName();
    boolean external = test && declared.endsWith("_test") && !declared.equals(name);
    Place clause = new Place(file, header.packageLine());
    if (!declared.isEmpty()) {
      nameIs(
          external ? declared.substring(0, declared.length() - "_test".length()) : declared,
          clause);
    }
    if (header.importComment() != null) {
      importComments.putIfAbsent(header.importComment(), clause);
    }
    boolean cgo = header.imports().contains("C");
    if (test) {
      if (cgo) {
        errors.add(
            Kind.CGO_IN_TEST.saying(
                "use of cgo in test " + file + " not supported",
                ImportSite.places(List.of(dir.resolve(file)), "C").toArray(Place[]::new)));
      }
      anyTest = true;
      (external ? xTestImports : testImports).addAll(header.imports());
    } else if (!cgo || context.cgo()) {
      (cgo ? cgoFiles : goFiles).add(file);
      imports.addAll(header.imports());
    }
  }

  private void nameIs(String declared, Place clause) {
    if (name.isEmpty()) {
      name = declared;
      firstClause = clause;
    } else if (!declared.equals(name) && !severalPackages) {
      severalPackages = true;
      errors.add(
          Kind.SEVERAL_PACKAGES.saying(
              "found packages "
                  + name
                  + " ("
                  + firstClause.file()
                  + ") and "
                  + declared
                  + " ("
                  + clause.file()
                  + ") in "
                  + dir,
              firstClause,
              clause));
    }
  }
}
