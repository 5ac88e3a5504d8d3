package vendorscope.internal.tool.legacy;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import vendorscope.internal.project.ImportPaths;

/** The kinds of file that the tools tell apart when they copy part of a repository. */
public final class FileKinds {
  private static final Pattern SOURCE =
      Pattern.compile(".*\\.(go|c|cc|cpp|cxx|m|h|hh|hpp|hxx|f|F|for|f90|s|S|swig|swigcxx|syso)");
  private static final Pattern LEGAL =
      Pattern.compile(
          "(licen[cs]e|copying|unlicense|copyright|copyleft).*|.*(authors|contributors|legal|notice|disclaimer|patent|third-?party).*");

  private FileKinds() {}

  /** Whether the go command compiles or links such a file. */
  public static boolean source(String file) {
    return SOURCE.matcher(file).matches();
  }

  /** Whether it is a licence or a like notice, which has to go along with the code. */
  public static boolean legal(String file) {
    return !source(file)
        && LEGAL.matcher(ImportPaths.last(file).toLowerCase(Locale.ROOT)).matches();
  }

  public static boolean test(String file) {
    return file.endsWith("_test.go");
  }

  /** Whether it is such a notice in the folder of one of some packages, or above it. */
  public static boolean legalFor(String file, Set<String> packages) {
    return legal(file)
        && packages.stream().anyMatch(each -> ImportPaths.within(each, ImportPaths.parent(file)));
  }

  /** Whether a folder on the way to a file has a name that matches. */
  public static boolean below(String file, String folderPattern) {
    return Arrays.stream(ImportPaths.parent(file).split("/"))
        .anyMatch(name -> name.matches(folderPattern));
  }

  public static boolean hidden(String file) {
    return file.startsWith(".") || file.contains("/.");
  }

  /** Whether it is what Finder leaves in a folder that it has shown. */
  public static boolean litter(String file) {
    return file.endsWith(".DS_Store");
  }
}
