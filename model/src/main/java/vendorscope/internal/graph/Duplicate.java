package vendorscope.internal.graph;

import java.util.List;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Words;

/**
 * One library that a build loads more than once.
 *
 * @param majors true for several major versions, which are legal; false for copies of one path
 * @param copies the managed one first; majors from the lowest
 * @param paths the import paths concerned: for copies, those that load more than once
 * @param packages every loaded package with one of those paths
 */
public record Duplicate(
    String name, boolean majors, List<Copy> copies, List<String> paths, List<GoPackage> packages) {

  /** "2 copies" or "2 major versions". */
  public String count() {
    return Words.count(copies.size(), majors ? "major version" : "copy");
  }

  public List<GoPackage> packagesIn(Copy copy) {
    return packages.stream().filter(each -> each.copy().equals(copy)).toList();
  }
}
