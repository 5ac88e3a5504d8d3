package vendorscope.internal.save;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The record of a save in progress, kept outside the project.
 *
 * @param root the folder that holds every file of the save; above the project if other modules
 *     follow
 * @param stage the hidden folder in the project: step N's old file is kept as {@code N.old}, and
 *     its new one comes from {@code N.new}
 * @param applying true while the project may be half changed; otherwise only the stage is left
 * @param newFolders the folders that the save creates, each after its parent
 */
record Journal(Path root, Path stage, boolean applying, List<Step> steps, List<Path> newFolders) {
  private static final int FORMAT = 1;

  /** One file, and the fingerprint of what it will hold. */
  record Step(Path target, String after) {
    boolean removes() {
      return after.equals(Fingerprints.ABSENT);
    }
  }

  /** Tells this save from every other. */
  String name() {
    return String.valueOf(stage.getFileName());
  }

  /** The project that is being saved, with its links resolved. */
  Path project() {
    return Objects.requireNonNull(stage.getParent());
  }

  Path oldFile(int step) {
    return stage.resolve(step + ".old");
  }

  Path newFile(int step) {
    return stage.resolve(step + ".new");
  }

  Journal settled() {
    return new Journal(root, stage, false, List.of(), List.of());
  }

  /** Once every file is in place: only emptied folders and the stage are left. */
  Journal done() {
    return new Journal(root, stage, false, steps, List.of());
  }

  void write(Path file, Disk disk) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(FORMAT);
    out.writeUTF(root.toString());
    out.writeUTF(stage.toString());
    out.writeBoolean(applying);
    out.writeInt(steps.size());
    for (Step step : steps) {
      out.writeUTF(step.target().toString());
      out.writeUTF(step.after());
    }
    out.writeInt(newFolders.size());
    for (Path folder : newFolders) {
      out.writeUTF(folder.toString());
    }
    disk.replace(file, bytes.toByteArray());
  }

  static Journal read(Path file) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
    if (in.readInt() != FORMAT) {
      throw new IOException(file + " was written by a newer Vendorscope");
    }
    Path root = file.getFileSystem().getPath(in.readUTF());
    Path stage = file.getFileSystem().getPath(in.readUTF());
    boolean applying = in.readBoolean();
    List<Step> steps = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      steps.add(new Step(file.getFileSystem().getPath(in.readUTF()), in.readUTF()));
    }
    List<Path> folders = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      folders.add(file.getFileSystem().getPath(in.readUTF()));
    }
    return new Journal(root, stage, applying, steps, folders);
  }
}
