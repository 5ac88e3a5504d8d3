package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.graph.Shipment;
import vendorscope.internal.graph.ShippedModule;
import vendorscope.internal.library.Licence;
import vendorscope.internal.library.Licences;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.text.Spdx;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.tool.settings.StoredLicences;

/** {@code denied-license}: the dependencies that ship under a licence that the team rules out. */
record DeniedLicences(RuleBook book, StoredLicences.Policy policy, Licences licences) {
  static final FindingKind KIND =
      new FindingKind(
          "denied-license",
          "A dependency ships under a license that vendorscope.yaml does not allow, or one that is"
              + " not known.",
          FindingKind.Trait.OF_THE_TEAM,
          FindingKind.Trait.KNOWN_BY_CLUES);
  static final Rule RULE =
      new Rule(
          KIND,
          "licenses",
          context -> EachBook.of(context, (book, settings) -> of(context, book)),
          Rule.Need.WHOLE_REPOSITORY);

  /** Why a file's policy cannot be read or judged. */
  static Optional<InputException> fault(RuleBook book) {
    try {
      return book.settings().licences().policy() == null
          ? Optional.empty()
          : book.graph().shipping().fault();
    } catch (InputException e) {
      return Optional.of(e);
    }
  }

  /** What a file says of licences. Nothing if it has a fault, which {@link WrongRules} reports. */
  static StoredLicences storedIn(RuleBook book) {
    return fault(book).isPresent() ? StoredLicences.NONE : book.settings().licences();
  }

  private static List<Finding> of(RuleContext context, RuleBook book) {
    StoredLicences.Policy policy = storedIn(book).policy();
    return policy == null
        ? List.of()
        : new DeniedLicences(book, policy, new Licences(context.project())).find();
  }

  private List<Finding> find() {
    List<Finding> found = new ArrayList<>();
    List<ShippedModule> absent = new ArrayList<>();
    for (ShippedModule module : Shipment.asFarAsKnown(book).dependencies()) {

      if (module.copy().dir() == null) {
        absent.add(module);
      } else {
        judge(module, licences.of(module)).ifPresent(found::add);
      }
    }
    if (!absent.isEmpty()) {
      found.add(unread(absent));
    }
    return found;
  }

  /** What is recognised in a licence that is otherwise unknown counts too. */
  private Optional<Finding> judge(ShippedModule module, Licence licence) {
    Spdx known = licence.expression().orElse(licence.found());
    List<Spdx.Id> obstacles = known == null ? List.of() : known.obstacles(policy::accepts);
    if (!obstacles.isEmpty()) {
      return Optional.of(denied(module, licence, requireNonNull(known), obstacles));
    }
    return licence.expression().isEmpty() && policy.refusesUnknown()
        ? Optional.of(unknown(module, licence))
        : Optional.empty();
  }

  private Finding denied(
      ShippedModule module, Licence licence, Spdx whole, List<Spdx.Id> obstacles) {
    String ids = Words.some(obstacles.stream().map(Spdx.Id::toString).toList());
    String verdict = policy.allows() ? "does not allow" : "denies";
    List<Path> files =
        licence.recorded() != null
            ? List.of()
            : licence.files().stream()
                .filter(
                    file ->
                        Licence.in(file).stream()
                            .flatMap(each -> each.ids().stream())
                            .anyMatch(obstacles::contains))
                .toList();
    String source = licence.recorded() != null ? "as recorded" : names(licence, files);
    boolean several = licence.files().size() > 1 || whole.ids().size() > 1;
    List<GoPackage> chain = chainTo(module, files);
    return draft(module, files, chain)
        .titled(
            "License not allowed",
            Labels.brief(module.name()) + " is under " + ids + ", which " + file() + " " + verdict)
        .madeOf(obstacles.stream().map(id -> module.copy().name() + " " + id.plain()).toList())
        .says(
            describe(module)
                + " is under "
                + whole
                + " ("
                + source
                + "), and "
                + file()
                + " "
                + verdict
                + " "
                + (ids.equals(whole.toString()) ? "that" : ids)
                + "."
                + otherRecords(module)
                + words(chain),
            "Stop importing it, or use a version under another license."
                + (several && licence.recorded() == null
                    ? " If its licenses are a choice, or that one is not for its code, record what"
                        + " applies "
                        + howToRecord(module)
                    : ""));
  }

  private Finding unknown(ShippedModule module, Licence licence) {
    List<Path> files = licence.unclear().stream().filter(licence.files()::contains).toList();
    String why =
        !files.isEmpty()
            ? "the text of " + names(licence, files) + " is not recognized"
            : licence.files().isEmpty()
                ? "it has no license file"
                : "not all of its packages have a license file";
    List<GoPackage> chain = chainTo(module, files);
    return draft(module, files, chain)
        .titled(
            "License unknown",
            Labels.brief(module.name())
                + " has an unknown license, which "
                + file()
                + " does not allow")
        .madeOf(List.of(module.copy().name() + " " + StoredLicences.UNKNOWN))
        .says(
            "The license of "
                + describe(module)
                + " is unknown: "
                + why
                + "."
                + otherRecords(module)
                + words(chain),
            "Find out what it is, and record that " + howToRecord(module));
  }

  private Finding unread(List<ShippedModule> absent) {
    return Finding.of(KIND, Severity.ERROR, file())
        .titled(
            "Licenses not checked",
            "the code of "
                + Words.some(absent.stream().map(each -> Labels.brief(each.name())).toList())
                + " is not there")
        .at(List.of(theList()))
        .madeOf(absent.stream().map(each -> each.copy().name() + " unread").toList())
        .says(
            "The licenses cannot all be checked, because the code of "
                + Words.some(absent.stream().map(ShippedModule::describe).toList())
                + " is not there.",
            "Fetch it, and check again.");
  }

  /** Points first at the project's own import, on the way to the code that some files cover. */
  private Finding.Draft draft(ShippedModule module, List<Path> files, List<GoPackage> chain) {
    int leaves = (int) chain.stream().takeWhile(each -> each.origin() == Origin.LOCAL).count();
    List<Site> sites = new ArrayList<>();
    if (leaves > 0 && leaves < chain.size()) {
      ImportSite.inBuiltFiles(chain.get(leaves - 1), List.of(chain.get(leaves))).stream()
          .findFirst()
          .ifPresent(
              site ->
                  sites.add(
                      new Site(site.file(), site.line(), "imports " + site.imported().path())));
    }
    sites.add(theList());
    files.forEach(file -> sites.add(new Site(file, 1, "its license")));
    String name = module.copy().name();
    return Finding.of(KIND, Severity.ERROR, name).in(name).about(covered(module, files)).at(sites);
  }

  private static List<GoPackage> covered(ShippedModule module, List<Path> files) {
    return module.packages().stream()
        .filter(
            each ->
                files.isEmpty()
                    || (each.dir() != null
                        && files.stream().map(Path::getParent).anyMatch(each.dir()::startsWith)))
        .toList();
  }

  /** In a repository, that of a part which builds this very version. */
  private List<GoPackage> chainTo(ShippedModule module, List<Path> files) {
    ImportGraph whole = book.graph();
    List<GoPackage> covered = covered(module, files);
    if (!whole.project().wholeRepository()) {
      return book.chainTo(covered);
    }
    return whole.project().parts().stream()
        .filter(
            part ->
                covered.stream()
                    .anyMatch(
                        each ->
                            part.packages().containsKey(each.id())
                                && requireNonNull(part.packages().get(each.id()))
                                    .copy()
                                    .equals(each.copy())))
        .map(part -> new ImportGraph(part).shortestChainTo(covered))
        .filter(chain -> !chain.isEmpty() && whole.shipping().ships(chain.get(0)))
        .findFirst()
        .orElse(List.of());
  }

  private String words(List<GoPackage> chain) {
    return chain.isEmpty()
        ? ""
        : " It ships through " + book.graph().ownCode().chainWords(chain) + ".";
  }

  private String otherRecords(ShippedModule module) {
    List<String> others =
        Stream.of(module.name(), module.copy().name())
            .distinct()
            .flatMap(name -> licences.recordsOf(name).stream())
            .map(StoredLicences.Recorded::key)
            .toList();
    return others.isEmpty() || others.contains(key(module))
        ? ""
        : " What is recorded for " + Words.some(others) + " no longer counts.";
  }

  private String howToRecord(ShippedModule module) {
    String entry = GoYaml.inline(key(module)) + ": ID";
    boolean first = storedIn(book).recorded().isEmpty();
    return "in "
        + file()
        + ": add \""
        + (first ? "recorded: {" + entry + "}" : entry)
        + "\" under "
        + (first ? "licenses" : "recorded")
        + ", with an SPDX id for ID.";
  }

  private static String key(ShippedModule module) {
    return StoredLicences.Recorded.key(module.name(), module.shortVersion().orElse(""));
  }

  private static String describe(ShippedModule module) {
    String imported = module.copy().name();
    return module.describe()
        + (imported.equals(module.name()) ? "" : ", which replaces " + imported + ",");
  }

  private static String names(Licence licence, List<Path> files) {
    return Words.some(files.stream().map(licence::nameOf).toList());
  }

  private Site theList() {
    return new Site(
        book.file(), policy.line(), policy.allows() ? "the allow list" : "the deny list");
  }

  private String file() {
    return book.graph().project().display(book.file());
  }
}
