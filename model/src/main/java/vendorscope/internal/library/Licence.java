package vendorscope.internal.library;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.text.Spdx;
import vendorscope.internal.tool.settings.StoredLicences;

/**
 * The terms of one dependency, for some of its packages.
 *
 * @param dir null if its code is not on this computer
 * @param files its licence files, those at the top first
 * @param found what is recognised in them; null if nothing is
 * @param unclear the files that are not recognised, and the folders that no file covers
 * @param recorded what the team says that it is, which goes before what is found
 */
public record Licence(
    @Nullable Path dir,
    List<Path> files,
    @Nullable Spdx found,
    List<Path> unclear,
    @Nullable Spdx recorded) {
  public static final Licence UNKNOWN = new Licence(null, List.of(), null, List.of(), null);

  private static final int LONGEST = 256 * 1024;

  /** How much a licence asks of those who use the code, the least first. */
  public enum Family {
    PERMISSIVE,
    WEAK_COPYLEFT,
    STRONG_COPYLEFT,
    /** Not open source: it limits what the code may be used for. */
    RESTRICTED,
    UNKNOWN
  }

  /** Reads the licence files at the top of a folder, and from there down to each of some others. */
  static Licence in(Path dir, Collection<Path> built) {
    List<Path> files = LegalFiles.licences(dir, built);
    Map<Path, List<Spdx>> byFolder = new HashMap<>();
    List<Path> unclear = new ArrayList<>();
    for (Path file : files) {
      Set<Spdx> inFile = in(file);
      byFolder
          .computeIfAbsent(requireNonNull(file.getParent()), key -> new ArrayList<>())
          .addAll(inFile);
      if (inFile.isEmpty()) {
        unclear.add(file);
      }
    }
    (files.isEmpty() || built.isEmpty() ? Stream.of(dir) : built.stream().sorted())
        .filter(folder -> files.stream().map(Path::getParent).noneMatch(folder::startsWith))
        .forEach(unclear::add);
    List<Spdx> found = byFolder.values().stream().flatMap(Licence::withoutTextsOfDeclared).toList();
    return new Licence(dir, files, found.isEmpty() ? null : Spdx.all(found), unclear, null);
  }

  /** Beside "A OR B" or "A WITH C" lie the texts of A and B, which add nothing to that. */
  private static Stream<Spdx> withoutTextsOfDeclared(List<Spdx> ofFolder) {
    return ofFolder.stream()
        .filter(
            each ->
                !(each instanceof Spdx.Id text)
                    || ofFolder.stream()
                        .filter(
                            other ->
                                !(other instanceof Spdx.Id id)
                                    || !id.exception().equals(text.exception()))
                        .flatMap(other -> other.ids().stream())
                        .noneMatch(text::covers));
  }

  /** The licences in one file; none if it is not recognised. */
  public static Set<Spdx> in(Path file) {
    return LicenceText.in(FileTrees.head(file, LONGEST));
  }

  Licence recordedAs(Spdx licence) {
    return new Licence(dir, files, found, unclear, licence);
  }

  /** Whether its code is on this computer. */
  public boolean read() {
    return dir != null;
  }

  /** Empty if it is unknown, which anything unclear makes the whole. */
  public Optional<Spdx> expression() {
    return Optional.ofNullable(recorded != null || !unclear.isEmpty() ? recorded : found);
  }

  /** The expression, or "unknown". */
  public String id() {
    return expression().map(Spdx::toString).orElse(StoredLicences.UNKNOWN);
  }

  /** One of its files or folders, from the top of the dependency. */
  public String nameOf(Path file) {
    return ImportPaths.of(requireNonNull(dir).relativize(file));
  }

  public Family family() {
    return expression().map(Licence::familyOf).orElse(Family.UNKNOWN);
  }

  /** That of its most demanding part. */
  static Family familyOf(Spdx whole) {
    return Collections.max(whole.ids().stream().map(each -> familyOf(each.plain())).toList());
  }

  private static Family familyOf(String id) {
    if (id.matches(
        "MIT(-0)?|BSD-[123]-Clause|ISC|0BSD|Apache-2.0|Unlicense|CC0-1.0|CC-BY-\\d.*|BSL-1.0|Zlib|WTFPL")) {
      return Family.PERMISSIVE;
    }
    if (id.matches(
        "(LicenseRef-)?(BUSL|SSPL|Elastic|FSL|PolyForm|CC-BY-N[CD]|Commons|Confluent|RSAL|SUL)-.*")) {
      return Family.RESTRICTED;
    }
    return id.matches("(MPL|EPL|CDDL|LGPL|CC-BY-SA)-.*")
        ? Family.WEAK_COPYLEFT
        : id.matches("(A?GPL|EUPL|OSL)-.*") ? Family.STRONG_COPYLEFT : Family.UNKNOWN;
  }
}
