package vendorscope.app.window;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's dialogs for choosing files, which tests cannot click and so replace. */
public interface FilePicker {
  Optional<Path> folder(Window owner, @Nullable Path start);

  Optional<Path> newFile(Window owner, String suggestedName);

  /** The real dialogs. */
  final class Native implements FilePicker {
    @Override
    public Optional<Path> folder(Window owner, @Nullable Path start) {
      DirectoryChooser chooser = new DirectoryChooser();
      chooser.setTitle("Open a Go project");
      if (start != null && Files.isDirectory(start)) {
        chooser.setInitialDirectory(start.toFile());
      }
      return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> newFile(Window owner, String suggestedName) {
      FileChooser chooser = new FileChooser();
      chooser.setTitle("Export the view");
      chooser.setInitialFileName(suggestedName);
      return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }
  }
}
