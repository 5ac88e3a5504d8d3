package vendorscope.internal.upstream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** Chooses proxies beside Go's own library. Nothing is connected to. */
class ProxiesTest {
  private static final String PROGRAM =
      """
      package main

      import ("fmt"; "net/http"; "os")

      func main() {
        for _, address := range os.Args[1:] {
          request, _ := http.NewRequest("GET", address, nil)
          if proxy, _ := http.ProxyFromEnvironment(request); proxy == nil {
            fmt.Println("direct")
          } else {
            fmt.Println(proxy.Scheme + "://" + proxy.Host + "/")
          }
        }
      }
      """;
  private static final List<String> ADDRESSES =
      List.of(
          "https://corp.test",
          "http://corp.test",
          "https://DB.Corp.test:8443",
          "https://mycorp.test",
          "https://a_b.corp.test",
          "https://bücher.test",
          "https://127.corp.test",
          "http://localhost:81",
          "http://127.9.9.9",
          "http://[::1]",
          "https://192.0.2.7",
          "http://192.0.2.200:8443",
          "https://[2001:db8::7]",
          "https://[2001:DB8:1:0::7]:8443");

  @Test
  void choosesAsGoDoes(@TempDir Path temporary) throws IOException {
    Sandbox sandbox = new Sandbox(temporary);
    FileTrees.write(sandbox.dir().resolve("main.go"), PROGRAM);
    Sandbox.Result built =
        sandbox.run(
            sandbox.dir(),
            Map.of("CGO_ENABLED", "0"),
            Needs.program("go"),
            "build",
            "-o",
            "choose.exe",
            "main.go");
    assertEquals(0, built.status(), built.err());
    sandbox
        .set("HTTPS_PROXY", "socks5://me:a@b@[2001:db8::1]:1081/")
        .set("http_proxy", "me:word@proxy.test:3128");
    for (String exempt :
        List.of(
            "",
            "*",
            "a.test, * ",
            "corp.test",
            " .CORP.test ,,",
            "*.corp.test",
            "*corp.test",
            "corp.test:443",
            "corp.test:8443,corp.test:80",
            "corp.test:",
            ":443",
            ".",
            "bücher.test",
            "xn--bcher-kva.test",
            "a.test corp.test",
            "https://corp.test",
            "192.0.2.7",
            "192.0.2.200:8443,192.0.2.7:80",
            "2.7",
            "192.0.2.1/25",
            "0.0.0.0/0",
            "192.0.2.7/33",
            "192.0.2.07",
            "2001:db8:0::7",
            "[2001:db8::7]",
            "[2001:db8:1::7]:8443",
            "2001:db8::/48",
            "::/0",
            "::ffff:192.0.2.7")) {
      sandbox.set("NO_PROXY", exempt);
      List<String> ours = new ArrayList<>();
      for (String address : ADDRESSES) {
        ours.add(
            Proxies.forAddress(sandbox.environment(), WebAddress.of(address))
                .map(WebAddress::toString)
                .orElse("direct"));
      }
      assertEquals(
          sandbox
              .run(
                  sandbox.dir(),
                  Map.of(),
                  sandbox.dir().resolve("choose.exe"),
                  ADDRESSES.toArray(String[]::new))
              .out()
              .lines()
              .toList(),
          ours,
          exempt);
    }
  }
}
