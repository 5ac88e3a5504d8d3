package vendorscope.internal.upstream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

class SystemThemeTest {
  private Sandbox sandbox;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
  }

  /** A script stands in for the system's program. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "darwin|defaults|echo Dark|true",
        "darwin|defaults|exit 1|false",
        "windows|reg|echo AppsUseLightTheme REG_DWORD 0x0|true",
        "windows|reg|echo AppsUseLightTheme REG_DWORD 0x1|false",
        "linux|gsettings|echo prefer-dark|true",
        "linux|gsettings|case $3 in gtk-theme) echo Yaru-dark;; *) echo default;; esac|true",
        "linux|gsettings|case $3 in gtk-theme) echo Yaru-dark;; *) echo prefer-light;; esac|false",
        "linux|another|echo dark|false"
      })
  void theSystemIsAsked(String os, String program, String script, boolean dark) throws IOException {
    Needs.unix("shell scripts");
    Path bin = sandbox.write("bin", "-- " + program + " --\n#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(
        bin.resolve(program), PosixFilePermissions.fromString("rwx------"));
    sandbox.set("PATH", bin.toString()).set("XDG_CURRENT_DESKTOP", "ubuntu:GNOME");
    assertEquals(dark, SystemTheme.dark(os, sandbox.environment(), Progress.NONE));
  }

  @ParameterizedTest
  @CsvSource({"'42,46,50',true", "'239,240,241',false"})
  void kdeIsKnownByItsWindows(String colour, boolean dark) throws IOException {
    FileTrees.write(
        sandbox.environment().home().resolve(".config/kdeglobals"),
        "[Colors:View]\n"
            + "BackgroundNormal=0,0,0\n\n"
            + "[Colors:Window]\n"
            + "BackgroundAlternate=1,1,1\n"
            + "BackgroundNormal="
            + colour);
    assertEquals(
        dark,
        SystemTheme.dark(
            "linux", sandbox.set("XDG_CURRENT_DESKTOP", "KDE").environment(), Progress.NONE));
  }
}
