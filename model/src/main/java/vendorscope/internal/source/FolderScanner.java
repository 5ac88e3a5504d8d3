package vendorscope.internal.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Failures;

/** Sorts the files of a folder as {@code go/build} does, keeping the first error. */
final class FolderScanner {
  private static final Set<String> NEED_CGO =
      Set.of("c", "cc", "cpp", "cxx", "m", "f", "F", "for", "f90");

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
  private final Map<String, String> foldedNames = new HashMap<>();
  private String name = "";
  private String firstFile = "";
  private @Nullable String importComment;
  private @Nullable String error;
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
      fail("cannot read the folder " + dir);
    }
    for (String file : files.orElse(List.of())) {
      if (!file.startsWith("_") && !file.startsWith(".") && (tests || !file.endsWith("_test.go"))) {
        consider(file);
      }
    }
    boolean empty = error == null && goFiles.isEmpty() && cgoFiles.isEmpty() && !anyTest;
    if (empty) {
      fail((anyGoFile ? "build constraints exclude all Go files in " : "no Go files in ") + dir);
    } else if (cgoFiles.isEmpty() && !swig) {
      foreignFiles.removeIf(file -> accepted(file) == null);
      if (!foreignFiles.isEmpty()) {
        fail(
            "source files not allowed when not using cgo or SWIG: "
                + String.join(" ", foreignFiles));
      }
    }
    return new SourceFolder(
        name,
        importComment,
        List.copyOf(goFiles),
        List.copyOf(cgoFiles),
        sorted(imports),
        sorted(testImports),
        sorted(xTestImports),
        empty,
        swig,
        error);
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
    try {
      return sources.header(new File(folder, file)).filter(context::accepts).orElse(null);
    } catch (IOException | IllegalArgumentException e) {
      fail(file + ": " + Failures.describe(e));
      return null;
    }
  }

  private void add(String file, Header header) {
    if (header.error() != null) {
      fail(file + ":" + header.error());
    }
    String twin = foldedNames.put(file.toLowerCase(Locale.ROOT), file);
    if (twin != null) {
      fail("case-insensitive file name collision: \"" + twin + "\" and \"" + file + "\"");
    }
    boolean test = file.endsWith("_test.go");
    String declared = header.packageName();
    boolean external = test && declared.endsWith("_test") && !declared.equals(name);
    nameIs(external ? declared.substring(0, declared.length() - "_test".length()) : declared, file);
    if (importComment == null) {
      importComment = header.importComment();
    }
    boolean cgo = header.imports().contains("C");
    if (test) {
      if (cgo) {
        fail("use of cgo in test " + file + " not supported");
      }
      anyTest = true;
      (external ? xTestImports : testImports).addAll(header.imports());
    } else if (!cgo || context.cgo()) {
      (cgo ? cgoFiles : goFiles).add(file);
      imports.addAll(header.imports());
    }
  }

  private void nameIs(String declared, String file) {
    if (name.isEmpty()) {
      name = declared;
      firstFile = file;
    } else if (!declared.equals(name)) {
      fail(
          "found packages "
              + name
              + " ("
              + firstFile
              + ") and "
              + declared
              + " ("
              + file
              + ") in "
              + dir);
    }
  }

  private void fail(String message) {
    if (error == null) {
      error = message;
    }
  }
}
