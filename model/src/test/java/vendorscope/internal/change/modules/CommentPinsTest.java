package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.MovedPins;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Terms;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Sandbox;

/** Pins without a replace, judged by the real go command. */
class CommentPinsTest extends ModuleFixture {
  private static final String LOG = "x.test/log";
  private static final String WEB = "x.test/web";

  @BeforeEach
  void publish() throws IOException {
    proxy.publish("web v1.0.0 log@v1.0.0", "web v1.1.0 log@v1.0.0", "web v1.2.0 log@v1.1.0");
  }

  private static Change.Pin pin(String name, @Nullable String version) {
    return new Change.Pin(name, version, "1.1 is slow", PinForm.COMMENT);
  }

  private void followAdvice(ChangeException refusal, int which) {
    save((Change) refusal.advice().get(which).step());
  }

  @Test
  void inPlaceItNeedsNoGoAndUnpinningRestoresEveryByte() throws IOException {
    module("", "app web@v1.0.0");
    go("", "mod", "vendor");
    Map<String, String> before = Sandbox.snapshot(root);
    sandbox.set("PATH", "");
    save(pin(LOG, null), pin(WEB, "v1.0.0"));
    assertHas(
        read("go.mod"),
        "log v1.0.0 // indirect; pinned at v1.0.0: 1.1 is slow",
        "web v1.0.0 // pinned at v1.0.0: 1.1 is slow");
    assertEquals(new Dependency.Pin("1.1 is slow", null, "v1.0.0"), dependency(LOG).pin());
    assertEquals(List.of(), check().lines());
    save(new Change.Unpin(LOG), new Change.Unpin(WEB));
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void anUpdateStopsBelowWhatWouldRaiseIt() throws IOException {
    module("", "app web@v1.0.0");
    assertHas(
        said(save(pin(LOG, null), Change.Update.ALL)),
        "x.test/web: v1.2.0 requires x.test/log v1.1.0, but that is pinned at v1.0.0");
    assertSound("web", "v1.1.0", "");
    assertHas(said(save(Change.Update.ALL)), "Held by pins: x.test/log at v1.0.0");
    assertSound("log", "v1.0.0", "");
    assertSound("web", "v1.1.0", "");
  }

  @Test
  void whatAnUpdateBringsInIsUpdatedAsItIsWithoutPins() throws IOException {
    proxy.publish("new v1.0.0", "new v1.1.0", "kit v1.0.0", "kit v1.1.0 new@v1.0.0");
    module("", "app kit@v1.0.0 log@v1.0.0");
    save(pin(LOG, null), Change.Update.ALL);
    assertSound("new", "v1.1.0", "");
  }

  @Test
  void anUpdateIsHeldBackIfOnlyTheWholeGraphRaisesIt() throws IOException {
    proxy.publish(
        "old v1.0.0 go1.16", "mid v1.0.0 go1.16 log@v1.1.0", "old v1.1.0 go1.16 mid@v1.0.0");
    module("", "app old@v1.0.0 web@v1.0.0");
    save(pin(LOG, null));
    assertHas(said(save(Change.Update.ALL)), "x.test/old: v1.1.0 would move x.test/log to v1.1.0");
    assertSound("old", "v1.0.0", "");
    assertSound("web", "v1.1.0", "");
  }

  @Test
  void noOtherChangeMovesItAndTheAdviceWorks() throws IOException {
    module("", "app web@v1.0.0");
    save(pin(LOG, null));
    refused("1.1 is slow", new Change.Raise(WEB, "v1.2.0"));
    followAdvice(refused("because x.test/web requires v1.1.0", new Change.Use(WEB, "v1.2.0")), 0);
    save(new Change.Use(WEB, "v1.2.0"));
    assertHas(read("go.mod"), "pinned at v1.1.0: 1.1 is slow");

    followAdvice(refused("is pinned in go.mod", new Change.Use(LOG, "v1.2.0")), 1);
    assertSound("log", "v1.2.0", "");
    assertFalse(dependency(LOG).pinned());
  }

  @Test
  void itKeepsItsFormWhenMovedAndCanBeConverted() throws IOException {
    module("", "app log@v1.1.0");
    save(pin(LOG, "v1.0.0"));
    assertSound("log", "v1.0.0", "");
    save(new Change.Pin(LOG, "v1.0.1", null));
    save(new Change.Repin(LOG));
    assertSound("log", "v1.2.0", "");
    String commented = read("go.mod");
    assertHas(commented, "log v1.2.0 // pinned at v1.2.0: 1.1 is slow");
    assertFalse(commented.contains("replace"));

    save(new Change.Pin(LOG, null, null, PinForm.REPLACE));
    assertEquals(new Dependency.Pin("1.1 is slow", null), dependency(LOG).pin());
    assertFalse(read("go.mod").contains("pinned at"));
    save(new Change.Pin(LOG, "v1.0.0", null));
    save(new Change.Pin(LOG, null, null, PinForm.COMMENT));
    assertEquals(commented.replace("v1.2.0", "v1.0.0"), read("go.mod"));
    assertSound("log", "v1.0.0", "");
  }

  @Test
  void onlyAReplaceGoesBelowWhatAnotherModuleRequires() throws IOException {
    module("", "app web@v1.2.0");
    followAdvice(refused("because x.test/web requires v1.1.0", pin(LOG, "v1.0.0")), 0);
    assertSound("log", "v1.0.0", "");
    assertSound("web", "v1.2.0", "");
    refused("Only a replace", pin(LOG, null));

    save(pin(LOG, null), new Change.Use(WEB, "v1.1.0"));
    assertSound("log", "v1.0.0", "");
    assertTrue(dependency(LOG).pinnedByComment());
  }

  @Test
  void aModuleWithoutARequireLineCannotHaveOne() throws IOException {
    proxy.publish("log v0.1.0 go1.16", "old v1.0.0 go1.16 log@v0.1.0");
    module("", "app go1.16 old@v1.0.0");

    followAdvice(refused("no require line", pin(LOG, null)), 0);
    assertTrue(dependency(LOG).pinnedByReplace());
  }

  @Test
  void theNoteOfAFirstReplaceLeadsToIt() throws IOException {
    module("", "app log@v1.0.0");
    save((Change) save(new Change.Pin(LOG, null, "slow")).notes().get(0).advice().get(0).step());
    assertFalse(read("go.mod").contains("replace"));
    assertEquals("slow", dependency(LOG).pinReason());
  }

  @Test
  void checkFailsOnceGoHasMovedItAndFixMovesItBack() throws IOException {
    module("", "app web@v1.0.0");
    save(pin(LOG, null));
    go("", "get", "-u", "./...");
    go("", "mod", "tidy");
    Finding moved = check().only("moved-pin");
    assertEquals(Severity.ERROR, moved.severity());
    assertHas(moved.message(), "is at v1.2.0", "1.1 is slow");
    assertHas(moved.sites().get(0).role(), "1.1 is slow");
    assertFalse(repair().fails());
    assertSound("log", "v1.0.0", "");
    assertSound("web", "v1.1.0", "");
    assertEquals(List.of(), check().lines());
  }

  @Test
  void aMovedPinHoldsUpNothingElseAndCanFollowItsModule() throws IOException {
    module("", "app web@v1.0.0");
    save(pin(LOG, null));
    go("", "get", LOG + "@v1.1.0");
    save(new Change.Use(WEB, "v1.2.0"));
    save(MovedPins.movingThePin(check().only("moved-pin")).orElseThrow().change());
    assertHas(read("go.mod"), "pinned at v1.1.0: 1.1 is slow");
    assertEquals(List.of(), check().all("moved-pin"));
  }

  @Test
  void aPinThatGoesWithItsLineIsNamed() throws IOException {
    module("", "app web@v1.0.0");
    save(pin(LOG, null));
    String manifest = read("go.mod");
    ModuleText.write(root, "app");
    write("go.mod", manifest);
    assertHas(
        said(save(new Change.Mend(Remedy.TIDY, "", "x.test/app"))),
        "its pin goes too",
        "1.1 is slow");
  }

  @Test
  void oneOfSeveralMovedPinsCanGoBackAlone() throws IOException {
    module("", "app web@v1.0.0");
    save(pin(LOG, null), pin(WEB, null));
    go("", "get", WEB + "@v1.2.0");
    go("", "mod", "tidy");
    save(new Change.Mend(Remedy.RETURN_TO_PIN, LOG, ""));
    assertSound("log", "v1.0.0", "");
    assertSound("web", "v1.1.0", "");
    assertEquals(WEB, check().only("moved-pin").subject());
  }

  @ParameterizedTest
  @EnumSource(PinForm.class)
  void unpinningAndUpdatingIsOneChange(PinForm form) throws IOException {
    module("", "app log@v1.0.0");
    save(new Change.Pin(LOG, null, null, form));
    Change lift = new Change.Update(LOG, Terms.parse("patch")).replacing(new Change.Unpin(LOG));
    assertHas(said(save(lift)), "Unpin x.test/log", "Move x.test/log from v1.0.0 to v1.0.1");
    assertSound("log", "v1.0.1", "");

    save(new Change.Pin(LOG, null, null, form));
    save(new Change.Unpin(LOG, new Change.Update(LOG)));
    assertSound("log", "v1.2.0", "");
    assertFalse(dependency(LOG).pinned());
  }

  @Test
  void inAWorkspaceItStandsOnTheLinesThatHaveTheVersion() throws IOException {
    module("a", "a log@v1.0.0");
    module("b", "b log@v1.0.1");
    module("c", "c web@v1.0.0");
    write("go.work", "go 1.21\n\nuse (\n./a\n./b\n./c\n)\n");
    save(pin(LOG, null));
    assertHas(read("b/go.mod"), "pinned at v1.0.1");
    assertFalse(read("a/go.mod").contains("pinned"));
    refused("In b/go.mod it is pinned at v1.0.1", new Change.Use(WEB, "v1.2.0"));

    go("a", "get", LOG + "@v1.1.0");
    assertEquals(root.resolve("b/go.mod"), check().only("moved-pin").sites().get(0).file());
    assertFalse(repair().fails());
    assertSound("log", "v1.0.1", "a", "b");
  }

  @Test
  void thePinOfAModuleThatWouldHaveToFollowHoldsToo() throws IOException {
    module("lib", "lib log@v1.0.0");
    root = module("tool", "tool lib=../lib log@v1.0.0");
    save(pin(LOG, null));
    root = repository.resolve("lib");
    refused("1.1 is slow", new Change.Use(LOG, "v1.1.0"));
  }
}
