package vendorscope.internal.save;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.FolderImports;

/**
 * Everything that a save will do, decided while nothing in the project has changed. The review, the
 * dry run and the save all use the same plan. Closing it deletes the new code that waits in
 * scratch.
 */
public final class SavePlan implements AutoCloseable {
  private final Project project;
  private final Scratch scratch = new Scratch();
  private final Map<Path, TextEdit> texts = new LinkedHashMap<>();
  private final List<VendorEdit> vendor = new ArrayList<>();
  private final List<String> outcomes = new ArrayList<>();
  private final Set<Note> notes = new LinkedHashSet<>();
  private final Set<Note> questions = new LinkedHashSet<>();
  private final Set<Advice> offers = new LinkedHashSet<>();
  private final Map<String, TextEdit> previews = new LinkedHashMap<>();
  private final List<ChangeException> failures = new ArrayList<>();
  private final Set<Path> folders = new LinkedHashSet<>();
  private final Set<Path> handedOver = new LinkedHashSet<>();
  private final Set<Path> unmarked = new HashSet<>();
  private final FileSet ofOtherModules;
  private final FileSet files = new FileSet(this::read);
  private final FolderImports imports;
  private @Nullable Tool tool;

  public SavePlan(Project project) throws IOException {
    this(project, new FileSet(), new FolderImports());
  }

  private SavePlan(Project project, FileSet ofOtherModules, FolderImports imports)
      throws IOException {
    this.project = project;
    this.ofOtherModules = ofOtherModules;
    this.imports = imports;
    folders.add(project.root());
  }

  /**
   * The same plan, to add to, with a scratch folder of its own. The new code stays in this one's,
   * which has to outlive it.
   */
  public SavePlan copy() throws IOException {
    SavePlan copy = new SavePlan(project, ofOtherModules, imports);
    copy.texts.putAll(texts);
    copy.vendor.addAll(vendor);
    copy.outcomes.addAll(outcomes);
    copy.notes.addAll(notes);
    copy.questions.addAll(questions);
    copy.offers.addAll(offers);
    copy.previews.putAll(previews);
    copy.failures.addAll(failures);
    copy.folders.addAll(folders);
    copy.handedOver.addAll(handedOver);
    copy.unmarked.addAll(unmarked);
    copy.files.addAll(files);
    copy.tool = tool;
    return copy;
  }

  public Project project() {
    return project;
  }

  public Scratch scratch() {
    return scratch;
  }

  /**
   * The files that the plan rests on: the project's as they were read, and those of other modules.
   */
  public FileSet files() {
    return files;
  }

  /**
   * The imports that the plan rests on. Whatever is read through this has to stay as it is until
   * the save.
   */
  public FolderImports imports() {
    return imports;
  }

  /**
   * Lets the save write in a folder outside the project's root, such as that of a module which has
   * to follow.
   */
  public void allow(Path folder) {
    folders.add(folder);
  }

  /** The folders in which it may write. */
  Set<Path> folders() {
    return folders;
  }

  /** A file's path from the project's root, even if it lies outside. */
  public String display(Path file) {
    return PathText.from(project.root(), file);
  }

  /** Records a part of the request that could not be done, and that the rest is saved without. */
  public void failure(ChangeException why) {
    failures.add(why);
  }

  public List<ChangeException> failures() {
    return List.copyOf(failures);
  }

  private TextFile read(Path file) {
    return !project.tool().resolvedByGo() || project.files().has(file)
        ? project.files().get(file)
        : ofOtherModules.get(file);
  }

  /** Gives a file new text, or deletes it if that is empty. The same text is no edit. */
  public void write(Path file, String text) {
    TextFile before =
        unmarked.contains(file)
            ? files.get(file).stored().withMarkAsText()
            : files.get(file).stored();
    if (before.text().equals(text)) {
      texts.remove(file);
    } else {
      // Fails now, not during the save, if the file's encoding cannot hold the text.
      before.encode(text);
      texts.put(file, new TextEdit(display(file), before, text));
    }
  }

  /**
   * Has {@link #write} store a file as UTF-8 without a byte-order mark, in place of the form that
   * it has.
   */
  public void storeAsPlainUtf8(Path file) {
    unmarked.add(file);
  }

  /** A file's text with the edits so far. */
  public String textOf(Path file) {
    TextEdit edit = texts.get(file);
    return edit == null ? files.get(file).stored().text() : edit.after();
  }

  /** Adds changes to a folder. Of two changes to one file, the later stands. */
  public void vendor(VendorEdit edit) {
    // Paths that differ only in case are equal on Windows.
    Set<String> targets =
        edit.files().stream().map(file -> file.target().toString()).collect(Collectors.toSet());
    vendor.replaceAll(
        old ->
            new VendorEdit(
                old.folder(),
                old.files().stream()
                    .filter(file -> !targets.contains(file.target().toString()))
                    .toList()));
    vendor.add(edit);
    vendor.removeIf(each -> each.files().isEmpty());
  }

  /**
   * Fills a {@link #vacant} folder with the files of one in scratch. It is the user's from then on,
   * so undoing the save leaves it.
   */
  public void handOverFolder(Path folder, Path content) throws IOException {
    allow(folder);
    handedOver.add(folder);
    vendor(VendorEdit.between(display(folder), folder, Map.of(), FileTrees.files(content)));
  }

  /** Whether a file goes in such a folder. */
  public boolean handsOver(Path file) {
    return handedOver.stream()
        .anyMatch(folder -> file.startsWith(folder) || file.startsWith(FileTrees.real(folder)));
  }

  /** Whether nothing is at a path, or only an empty folder. */
  public static boolean vacant(Path folder) {
    return !Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
        || FileTrees.emptyFolder(FileTrees.real(folder));
  }

  /** Shows how a file that is replaced whole will read. It changes nothing by itself. */
  void preview(TextEdit edit) {
    previews.put(edit.name(), edit);
  }

  /** The diff of an edit that is of one manifest. */
  public Optional<TextEdit> previewOf(VendorEdit edit) {
    return Optional.ofNullable(previews.get(edit.folder()));
  }

  /** Records what one change comes to, such as "Pin x at v1.2.0". */
  public void outcome(String text) {
    outcomes.add(text);
  }

  /** Records something that the user should know first. */
  public void note(String text, Advice... advice) {
    note(Note.Kind.OTHER, text, advice);
  }

  public void note(Note.Kind kind, String text, Advice... advice) {
    notes.add(new Note(kind, text, List.of(), List.of(advice)));
  }

  public void note(Note note) {
    notes.add(note);
  }

  /** Records a list, unless it is empty. */
  public void note(Note.Kind kind, String heading, Collection<String> items) {
    if (!items.isEmpty()) {
      notes.add(new Note(kind, heading, List.copyOf(items), List.of()));
    }
  }

  /** Records something that would be lost. The save then needs the user's consent. */
  public void question(String text, Advice... advice) {
    questions.add(Note.of(text, advice));
  }

  /** Records any other reason why the save needs consent. */
  public void question(Note question) {
    questions.add(question);
  }

  /** Records a pin that would settle a conflict named in the notes. */
  public void offer(Advice pin) {
    offers.add(pin);
  }

  public List<Advice> offers() {
    return List.copyOf(offers);
  }

  /** Records that the project will belong to another tool. */
  public void handOver(Tool newTool) {
    tool = newTool;
  }

  /** The tool to read the project as after the save. */
  public Tool tool() {
    return requireNonNullElse(tool, project.tool());
  }

  public List<TextEdit> texts() {
    return List.copyOf(texts.values());
  }

  public List<VendorEdit> vendorEdits() {
    return List.copyOf(vendor);
  }

  public List<String> outcomes() {
    return List.copyOf(outcomes);
  }

  public List<Note> notes() {
    return List.copyOf(notes);
  }

  public List<Note> questions() {
    return List.copyOf(questions);
  }

  public boolean empty() {
    return texts.isEmpty() && vendor.isEmpty();
  }

  /**
   * Refuses to go on if a file or an import that the plan rests on has changed since it was read.
   */
  public void requireUnchanged() throws IOException {
    List<String> changed = new ArrayList<>();
    ofOtherModules.all().stream()
        .filter(TextFile::changedOnDisk)
        .forEach(file -> changed.add(display(file.path())));
    VendorEdit.changedOnDisk(vendor).forEach(file -> changed.add(display(file)));
    handedOver.stream()
        .filter(folder -> !vacant(folder))
        .forEach(folder -> changed.add(display(folder)));
    requireUnchanged(project, changed);
    List<String> importing =
        imports.changed().stream()
            .map(dir -> dir.equals(project.root()) ? "the project's folder" : display(dir))
            .toList();
    if (!importing.isEmpty()) {
      throw new ChangeException(
          ChangeException.Kind.STALE,
          "The imports in "
              + Words.some(importing)
              + " changed after this change was checked, so nothing was written. Try again.",
          null);
    }
  }

  /**
   * Refuses to go on if a manifest or lock has changed since it was read, or if {@code others}
   * names any file.
   */
  public static void requireUnchanged(Project project, List<String> others) {
    List<String> changed =
        Stream.concat(
                project.files().all().stream()
                    .filter(TextFile::changedOnDisk)
                    .map(file -> project.display(file.path())),
                others.stream())
            .toList();
    if (!changed.isEmpty()) {
      throw new ChangeException(
          ChangeException.Kind.STALE,
          Words.some(changed)
              + " changed on disk after being read, so nothing was written. Reload the project,"
              + " then save again.",
          null);
    }
  }

  @Override
  public void close() {
    scratch.close();
  }
}
