package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What the commands say of a newer Go, and {@code --download-go}. */
class NewerGoTest extends ModuleTestCase {
  @Test
  void theToolchainLineGoesWhenTheGoLineReachesIt() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 go1.24.0");
    module(".", "app go1.23.0 web@v1.0.0");
    edit("go.mod", "go 1.23.0\n", "go 1.23.0\ntoolchain go1.24.0 \n");
    run("impact", "web@v1.1.0");
    assertHas(
        run("use", "web@v1.1.0"),
        "The go line rises from 1.23.0 to 1.24.0",
        "The toolchain line is removed");
    assertFalse(read("go.mod").contains("toolchain"));
    assertHas(run("use", "go@1.25.0"), "Move the go line from 1.24.0 to 1.25.0");
    go(".", "build", "./...");
  }

  @Test
  void aNewerGoIsDownloadedOnlyWhenAllowed() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 go1.99.0");
    module(".", "app web@v1.0.0 log@v1.0.0");
    sandbox.set("GOTOOLCHAIN", "auto");
    assertHas(refused("needs Go 1.99.0", "use", "web@v1.1.0"), "--download-go");
    assertHas(failing("update"), "x.test/web v1.1.0 needs Go 1.99.0", "--download-go");
    assertFalse(proxy.takeRequests().contains("toolchain"));
    refused("Go 1.99.0 could not be downloaded", "use", "web@v1.1.0", "--download-go");
    assertHas(proxy.takeRequests(), "golang.org/toolchain/@v/v0.0.1-go1.99.0");
  }
}
