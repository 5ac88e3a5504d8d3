package vendorscope.internal.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.node.Text;
import vendorscope.internal.graph.Shipment;
import vendorscope.internal.graph.ShippedModule;
import vendorscope.internal.library.LegalFiles;
import vendorscope.internal.library.Licence;
import vendorscope.internal.library.Licences;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.Spdx;

/** The licence texts and notices that have to go along with what ships, Go's own included. */
public final class LicenceNotices implements Document {
  private static final String RULE = "=".repeat(80) + "\n";

  @Override
  public String title() {
    return "license notices";
  }

  @Override
  public String fileEnding() {
    return "-notices.txt";
  }

  @Override
  public Text write(Request request) {
    Shipment shipment = request.shipment();
    Project project = request.graph().project();
    Licences licences = new Licences(project).checked();
    Draft draft = new Draft();
    draft
        .text
        .append(request.program().map(GoPackage::path).orElse(project.name()))
        .append(" includes the following software, under these terms.\n");
    draft.addGo(go(shipment, request.environment()));
    for (ShippedModule module : shipment.dependencies()) {
      request.progress().checkCancelled();
      draft.add(module, licences.of(module));
    }
    return new Text(
        Words.visible(draft.text.toString()),
        draft.lacking.isEmpty()
            ? Optional.empty()
            : Optional.of(
                "The notices are incomplete. No license text was found for "
                    + String.join(", ", draft.lacking)
                    + "."));
  }

  /** The one whose standard library was read. */
  private static Optional<Toolchain> go(Shipment shipment, Environment environment) {
    return shipment.standard().stream()
        .flatMap(each -> Stream.ofNullable(each.dir()))
        .limit(1)
        .flatMap(FileTrees::upwards)
        .flatMap(dir -> Toolchain.at(dir).stream())
        .findFirst()
        .or(() -> new GoSettings(environment).toolchains().usual());
  }

  private static final class Draft {
    private final StringBuilder text = new StringBuilder();
    private final List<String> lacking = new ArrayList<>();

    void addGo(Optional<Toolchain> go) {
      heading("The Go runtime and standard library", "BSD-3-Clause");
      List<Path> files = go.map(LegalFiles::ofGo).orElse(List.of());
      if (files.isEmpty()) {
        lack(go.map(found -> "Go in " + found.root()).orElse("Go, which is not installed"));
      }
      files.forEach(file -> quote("Go", file, String.valueOf(file.getFileName()), true));
    }

    void add(ShippedModule module, Licence licence) {
      String name = module.describe();
      Path top = requireNonNull(licence.dir());
      heading(name, licence.expression().isPresent() ? licence.id() : "see below");
      licence.files().forEach(file -> quote(name, file, licence.nameOf(file), true));
      LegalFiles.notices(top, LegalFiles.folders(top, module.packages()))
          .forEach(file -> quote(name, file, licence.nameOf(file), false));
      if (!licence.files().containsAll(licence.unclear()) && !privateTerms(licence)) {
        lack(name);
      }
    }

    /** Code that the team has recorded under terms of its own needs no text. */
    private static boolean privateTerms(Licence licence) {
      Spdx recorded = licence.recorded();
      return recorded != null
          && recorded.ids().stream().allMatch(id -> id.name().startsWith(Spdx.REFERENCE));
    }

    private void heading(String name, String licence) {
      text.append('\n')
          .append(RULE)
          .append(name)
          .append("\nLicense: ")
          .append(licence)
          .append('\n')
          .append(RULE);
    }

    private void quote(String owner, Path file, String name, boolean needsWords) {
      Optional<String> content = read(file).filter(found -> !needsWords || !found.isBlank());
      text.append("\n--- ").append(name).append(" ---\n\n").append(content.orElse("")).append('\n');
      if (content.isEmpty()) {
        lack(owner + " (" + name + ")");
      }
    }

    private void lack(String what) {
      text.append("\nThe license text was not found.\n");
      lacking.add(what);
    }

    private static Optional<String> read(Path file) {
      try {
        return Optional.of(
            decoded(Files.readAllBytes(file))
                .replace("\uFEFF", "")
                .replaceAll("\r\n?|\f", "\n")
                .stripTrailing());
      } catch (IOException e) {
        return Optional.empty();
      }
    }

    /** Old files have their © and their authors' names in Latin-1. */
    private static String decoded(byte[] content) {
      try {
        return UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
      } catch (CharacterCodingException e) {
        return new String(content, ISO_8859_1);
      }
    }
  }
}
