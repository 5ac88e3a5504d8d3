package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Remove;
import vendorscope.internal.change.Change.Unpin;
import vendorscope.internal.change.Change.Use;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Sandbox;

/** Changes in a repository of several modules. */
class SeveralModulesTest extends ModuleFixture {
  @Test
  void loweringInAWorkspaceLowersEveryMemberAndLeavesTheirOwnVersions() throws IOException {
    proxy.publish("web v1.0.0 log@v1.0.0", "web v1.1.0 log@v1.1.0");
    module("sub", "sub web@v1.1.0");
    module(".", "app sub=./sub log@v1.1.0");
    write("go.work", "go 1.22\n\nuse (\n\t.\n\t./sub\n)\n");
    proxy.takeRequests();
    assertHas(
        said(save(new Use("x.test/log", "v1.0.0"))),
        "Move x.test/log from v1.1.0 to v1.0.0",
        "x.test/web moves from v1.1.0 to v1.0.0");
    assertFalse(proxy.takeRequests().contains("x.test/sub"));
    assertHas(read("go.mod"), "x.test/sub v1.5.0");
    assertSound("log", "v1.0.0", ".", "sub");
  }

  @Test
  void whatComesDownWithAVersionComesDownInTheModulesBelowToo() throws IOException {
    proxy.publish("rpc v1.0.0 log@v1.0.0", "rpc v1.1.0 log@v1.1.0");
    for (String version : List.of("v1.0.0", "v1.1.0")) {
      proxy.publish("proto " + version + " rpc@" + version, Map.of("code.go", "package code\n"));
    }
    module("sub", "sub proto@v1.1.0");
    module(".", "app sub=./sub rpc@v1.1.0 log@v1.1.0");
    assertHas(
        said(save(new Use("x.test/log", "v1.0.0"))), "x.test/proto moves from v1.1.0 to v1.0.0");
    assertSound("log", "v1.0.0", ".");
    assertSound("proto", "v1.0.0", "sub");
  }

  @ParameterizedTest
  @ValueSource(strings = {"testdata/x", "nested/x"})
  void aModuleWhereNoSaveWritesIsNamed(String folder) throws IOException {
    module(".", "core log@v1.0.0");
    write("nested/.git/HEAD", "");
    Path other = module(folder, "other core=../..");
    Map<String, String> before = Sandbox.snapshot(other);
    assertHas(
        said(save(new Use("x.test/log", "v1.1.0"))),
        folder + "/go.mod uses a changed module through a local replace and needs updating too");
    assertEquals(before, Sandbox.snapshot(other));
  }

  @Test
  void aModuleOutsideTheWorkTreeThatAsksForMoreStopsALowering() throws IOException {
    module("../outside", "outside log@v1.1.0");
    module(".", "app outside=../outside log@v1.1.0");
    ChangeException refusal =
        refused("x.test/outside in ../outside requires v1.1.0", new Use("x.test/log", "v1.0.0"));
    Change pin = new Pin("x.test/log", "v1.0.0", null);
    assertEquals(List.of(pin), refusal.advice().stream().map(Advice::step).toList());
    save(pin);
    assertSound("log", "v1.0.0", ".");
  }

  @Test
  void unpinningLeavesEveryMemberAtThePinnedVersion() throws IOException {
    module("sub", "sub log@v1.2.0");
    module(".", "app sub=./sub log@v1.2.0");
    write("go.work", "go 1.22\n\nuse (\n\t.\n\t./sub\n)\n");
    save(new Pin("x.test/log", "v1.0.0", null));
    save(new Unpin("x.test/log"));
    assertSound("log", "v1.0.0", ".", "sub");
  }

  @Test
  void aPinInPlaceKeepsGoSumTidy() throws IOException {
    proxy.publish("web v1.0.0 go1.16 log@v1.0.0");
    module(".", "app web@v1.0.0 log@v1.1.0");
    Map<String, String> before = Sandbox.snapshot(root);
    save(new Pin("x.test/log", null, null));
    assertSound("log", "v1.1.0", ".");
    save(new Unpin("x.test/log"));
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void removingWhatOnlyADependencyImportsLowersThatAsGoGetDoes() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 log@v1.0.0");
    module(".", "app web@v1.1.0");
    assertHas(
        said(save(new Remove("x.test/log"))),
        "Remove x.test/log",
        "x.test/web moves from v1.1.0 to v1.0.0");
    assertSound("web", "v1.0.0", ".");
  }
}
