package vendorscope.internal.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Tool;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.settings.StoredRule;
import vendorscope.testing.OtherJava;
import vendorscope.testing.Sandbox;

/** Pending changes as they are stored. */
class PendingStoreTest {
  private static final List<Change> ALL =
      List.of(
          new Change.Pin("a.io/a", null, "née = #1"),
          new Change.Unpin("a.io/a"),
          new Change.Repin("a.io/a"),
          new Change.Use("a.io/a", "^1.0"),
          new Change.Add("a.io/a", "", ""),
          new Change.Adopt("a.io/a"),
          new Change.Remove("a.io/a", Set.of("a.io/a/b")),
          Change.Update.ALL,
          new Change.Relock(),
          new Change.Restore("a.io/a"),
          new Change.Flatten("a.io/a", KeepRule.LONGEST, Path.of("v")),
          new Accept("unused", "a.io/a", "why"),
          new Change.Install(true),
          new Change.Init(Tool.GLIDE, false),
          new Change.Migrate(Tool.MODULES),
          new Change.Undo(),
          new Change.Mend(Remedy.RAISE_IMPORTER, "a.io/a", "a.io/b/c"),
          new Change.Raise("a.io/a", "v1.2.0"),
          new Accept("vulnerability", "GO-1", "why", LocalDate.of(2027, 3, 31)),
          new Change.Update("", new Terms(true, false, true, Duration.ofHours(36))),
          new Change.StoreTerms(Terms.NONE),
          new Change.Switch("a.io/a", "a.io/a/v2", ""),
          new Replace("a.io/a", new ModuleVersion("../a", ""), true),
          Replace.withFork("a.io/a", "b.io/a@main"),
          Replace.drop("a.io/a"),
          new Change.Pin("a.io/a", "v1.0.0", null, PinForm.COMMENT),
          new Change.Unpin("a.io/a", new Change.Use("a.io/a", "v1.1.0")),
          new Forbid(
              StoredRule.of("a.io/a/...", List.of("./b", "./a"), true, List.of("./c"), "why")),
          new DropException(
              "api", StoredRule.of("a.io/a", List.of(), false, List.of(), ""), "./c"));

  @Test
  void everyKindComesBack() throws IOException {
    assertEquals(
        kinds(Change.class).collect(Collectors.toSet()),
        ALL.stream().map(Change::getClass).collect(Collectors.toSet()));
    assertEquals(ALL, StoredChanges.parse(StoredChanges.text(ALL)));
  }

  private static Stream<Class<?>> kinds(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).flatMap(PendingStoreTest::kinds)
        : Stream.of(type);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0=Use\n0.dependency=a.io/a",
        "0=Use\n0.dependency=a.io/a\n0.version=a..b",
        "0=Migrate\n0.tool=cargo",
        "0=Teleport"
      })
  void whatCannotBeReadIsAnErrorThatNamesNoClass(String text) {
    String message = assertThrows(IOException.class, () -> StoredChanges.parse(text)).getMessage();
    assertTrue(message.matches("it (is damaged|has a change that .* does not know)"), message);
  }

  private static final String FORMAT_ONE =
      """
      format=1 0=Pin 0.dependency=a.io/a 0.reason=née\\u0020=\\u0020#1 1=Unpin 1.dependency=a.io/a 2=Repin 2.dependency=a.io/a
      3=Use 3.dependency=a.io/a 3.version=^1.0 4=Add 4.dependency=a.io/a 4.version= 4.source= 5=Adopt 5.dependency=a.io/a
      6=Remove 6.dependency=a.io/a 6.packages=a.io/a/b 7=Update 7.dependency= 8=Relock 9=Restore 9.dependency=a.io/a
      10=Flatten 10.dependency=a.io/a 10.keep=LONGEST 10.copy=v 11=Accept 11.kind=unused 11.subject=a.io/a 11.reason=why
      12=Install 12.stripVendor=true 13=Init 13.tool=glide 13.ranges=false 14=Migrate 14.tool=modules 15=Undo
      16=Mend 16.remedy=RAISE_IMPORTER 16.dependency=a.io/a 16.path=a.io/b/c
      17=Raise 17.dependency=a.io/a 17.version=v1.2.0
      18=Accept 18.kind=vulnerability 18.subject=GO-1 18.reason=why 18.until=2027-03-31
      19=Update 19.dependency= 19.terms=patch,\\u0020keep-go,\\u0020min-age\\u002036h
      20=StoreTerms 20.terms=
      21=Switch 21.dependency=a.io/a 21.path=a.io/a/v2 21.version=
      22=Replace 22.dependency=a.io/a 22.path=../a 22.version= 22.copy=true
      23=Replace 23.dependency=a.io/a 23.path=b.io/a 23.version=main 23.copy=false
      24=Replace 24.dependency=a.io/a 24.copy=false
      25=Pin 25.dependency=a.io/a 25.version=v1.0.0 25.form=COMMENT
      26=Unpin 26.dependency=a.io/a 26.then=Use 26.then.dependency=a.io/a 26.then.version=v1.1.0
      27=Forbid 27.deny=a.io/a/... 27.from=./b\\u0020./a 27.direct=true 27.except=./c 27.reason=why
      28=DropException 28.folder=api 28.pattern=./c 28.deny=a.io/a 28.from= 28.direct=false 28.except= 28.reason=
      """
          .replace(' ', '\n');

  @Test
  void readsFormatOne() throws IOException {
    assertEquals(ALL, StoredChanges.parse(FORMAT_ONE));
  }

  @Test
  void writesTheKeysOfFormatOne() throws IOException {
    assertEquals(properties(FORMAT_ONE), properties(StoredChanges.text(ALL)));
  }

  private static Properties properties(String text) throws IOException {
    Properties all = new Properties();
    all.load(new StringReader(text));
    return all;
  }

  static final class Waiting {
    public static void main(String[] arguments) throws IOException {
      System.in.readAllBytes();
    }
  }

  @Test
  void thoseOfAnotherProcessAreTakenOverOnlyOnceItHasDied(@TempDir Path temporary)
      throws IOException {
    Sandbox sandbox = new Sandbox(temporary);
    PendingStore store = new PendingStore(sandbox.environment(), temporary);
    store.write(ALL);
    Process other = OtherJava.start(Waiting.class, temporary);
    try {
      Path mine = FileTrees.children(new AppFolders(sandbox.environment()).pending(), "*").get(0);
      Files.move(
          mine,
          mine.resolveSibling(
              mine.getFileName()
                  .toString()
                  .replaceFirst(
                      "_\\d+_\\d+\\.",
                      "_"
                          + other.pid()
                          + "_"
                          + other.info().startInstant().orElseThrow().getEpochSecond()
                          + ".")));
      assertEquals(List.of(), store.read());
      store.write(List.of());
    } finally {
      other.destroy();
      other.onExit().join();
    }
    assertEquals(ALL, store.read());
  }
}
