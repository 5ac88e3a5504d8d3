package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.TreeFormatter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;

/** A repository may hold names that the disk here cannot. */
class GitTreesTest {
  private Path target;

  @BeforeEach
  void setUp(@TempDir Path temporary) {
    target = temporary;
  }

  @ParameterizedTest
  @ValueSource(strings = {"a*b", "ab:c", "aux.go", "NUL"})
  void aNameThatWindowsLacksIsRefusedOnlyThere(String name) throws IOException {
    if (Environment.windows()) {
      assertEquals(
          "the repository holds " + name + ", which no file can be named on this system",
          assertThrows(IOException.class, () -> export(name)).getMessage());
    } else {
      assertEquals(Set.of(name), export(name));
    }
  }

  @Test
  void twoSpellingsAreRefusedWhereTheDiskIgnoresCase() throws IOException {
    assertEquals(Set.of("auxiliary.go"), export("auxiliary.go"));
    if (Files.exists(target.resolve("AUXILIARY.go"))) {
      assertEquals(
          "the repository holds Readme and another name that this disk cannot tell from it",
          assertThrows(IOException.class, () -> export("README", "Readme")).getMessage());
    } else {
      assertEquals(Set.of("README", "Readme", "auxiliary.go"), export("README", "Readme"));
    }
  }

  private Set<String> export(String... names) throws IOException {
    try (Repository repository = new InMemoryRepository(new DfsRepositoryDescription());
        ObjectInserter objects = repository.newObjectInserter()) {
      TreeFormatter tree = new TreeFormatter();
      for (String name : names) {
        tree.append(
            name, FileMode.REGULAR_FILE, objects.insert(Constants.OBJ_BLOB, name.getBytes(UTF_8)));
      }
      ObjectId id = objects.insert(tree);
      objects.flush();
      GitTrees.export(repository, id, target, name -> true);
    }
    return FileTrees.files(target).keySet();
  }
}
